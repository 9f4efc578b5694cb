package viexplorer.figures;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.io.Sheet;
import viexplorer.problems.Point;

/** The app's icon: a point, its projection onto a disc, and the right angle between them. */
public final class Emblem implements Figure {
    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        g.scale(width / 100, height / 100);
        Painter painter = new Painter(g, style);
        Point centre = new Point(30, 72);
        Point out = new Point(1, -1).unit();
        Point foot = centre.plus(42, out);
        painter.fill(new Rectangle2D.Double(0, 0, 100, 100), Ink.BLUE);
        painter.fill(Painter.circle(centre, 42), Ink.SET);
        painter.line(foot.plus(-34, out.turned()), foot.plus(34, out.turned()), Pen.of(Ink.GROUND, 2));
        painter.stroke(
                Painter.polyline(List.of(
                        foot.plus(13, out), foot.plus(13, out).plus(13, out.turned()), foot.plus(13, out.turned()))),
                Pen.of(Ink.GROUND, 2));
        painter.line(foot, foot.plus(32, out), Pen.of(Ink.GROUND, 4.5));
        painter.dot(foot.plus(32, out), 7, Ink.GROUND);
        painter.dot(foot, 8.5, Ink.ORANGE);
    }

    @Override
    public Sheet data() {
        return new Sheet(List.of(), List.of());
    }
}
