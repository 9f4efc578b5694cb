package viexplorer.kinds.image.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Outcome;
import viexplorer.figures.Figure;
import viexplorer.figures.FigureType;
import viexplorer.figures.Style;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.io.Sheet;
import viexplorer.kinds.image.internal.GreyImage;

/** The picture of the curve in focus and nothing else. As a PNG or GIF it has its own pixels, whatever the page's size. */
public final class RecoveredType implements FigureType {
    public static final String ID = "recovered";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "The recovered picture, at its own size";
    }

    @Override
    public Figure of(Outcome outcome) {
        return inFocus(outcome);
    }

    /** Replays the run to the timeline's iterate, which can be slow. */
    public static BufferedImage pixels(Outcome outcome) {
        return Pixels.GREY.whole(inFocus(outcome).picture);
    }

    private static Recovered inFocus(Outcome outcome) {
        Panel panel = Panel.of(outcome, outcome.focused());
        return new Recovered(
                panel.look().name(),
                panel.image().orElseThrow(() -> new BadInputException("The curve in focus has no picture yet.")));
    }

    private record Recovered(String name, GreyImage picture) implements Figure {
        @Override
        public BufferedImage image(int pixelsWide, int pixelsHigh, double scale, Style style) {
            return Pixels.GREY.whole(picture);
        }

        @Override
        public void draw(Graphics2D g, double width, double height, Style style) {
            double scale = Math.min(width / picture.width(), height / picture.height());
            double wide = scale * picture.width();
            double high = scale * picture.height();
            Pixels.GREY.draw(
                    new Painter(g, style),
                    picture,
                    Viewport.WHOLE,
                    new Rectangle2D.Double((width - wide) / 2, (height - high) / 2, wide, high),
                    Double.POSITIVE_INFINITY);
        }

        @Override
        public Sheet data() {
            return PixelRows.sheet(picture, Map.of(name, picture));
        }
    }
}
