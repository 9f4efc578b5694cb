package viexplorer.ui.lessons;

import java.awt.Graphics2D;
import viexplorer.figures.Figure;
import viexplorer.figures.Style;
import viexplorer.io.Sheet;

/** A figure that is drawn at a size where its labels have room, and then shrunk. */
record Miniature(Figure figure) implements Figure {
    private static final double LEAST_WIDTH = 340;

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        double scale = Math.min(1, width / LEAST_WIDTH);
        Graphics2D shrunk = (Graphics2D) g.create();
        shrunk.scale(scale, scale);
        figure.draw(shrunk, width / scale, height / scale, style);
        shrunk.dispose();
    }

    @Override
    public Sheet data() {
        return figure.data();
    }
}
