package viexplorer.figures;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.Optional;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.Title;
import viexplorer.io.Sheet;
import viexplorer.problems.Point;

/** A picture of results that can be drawn at any size, on any thread. */
public interface Figure {
    /** Draws on a ground that is already filled. Sizes are in points of 1/96 inch. */
    void draw(Graphics2D g, double width, double height, Style style);

    /** The numbers behind the picture. */
    Sheet data();

    /** The labels of the curves that can be lit and formatted, by their keys. */
    default Map<String, String> curveLabels() {
        return Map.of();
    }

    /** The key of the curve, or of its legend entry, at a point of the figure as it is drawn at this size. */
    default Optional<String> curveAt(Point point, double width, double height) {
        return Optional.empty();
    }

    /** The picture on its ground, with {@code scale} pixels to a point. */
    default BufferedImage image(int pixelsWide, int pixelsHigh, double scale, Style style) {
        BufferedImage image = new BufferedImage(pixelsWide, pixelsHigh, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(scale, scale);
        drawOnGround(g, pixelsWide / scale, pixelsHigh / scale, style);
        g.dispose();
        return image;
    }

    /** Also draws the title, if the style has one.  */
    default void drawOnGround(Graphics2D g, double width, double height, Style style) {
        g.setColor(style.colour(Ink.GROUND));
        g.fill(new Rectangle2D.Double(0, 0, width, height));
        smooth(g);
        double title = Math.min(height / 2, Title.height(style, width));
        Title.draw(new Painter(g, style), width);
        g.translate(0, title);
        draw(g, width, height - title, style);
        g.translate(0, -title);
    }

    static void smooth(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }
}
