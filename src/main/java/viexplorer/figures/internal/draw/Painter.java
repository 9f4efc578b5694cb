package viexplorer.figures.internal.draw;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import viexplorer.experiment.FigureOptions;
import viexplorer.figures.Figure;
import viexplorer.figures.Ink;
import viexplorer.figures.Pen;
import viexplorer.figures.Style;
import viexplorer.problems.Point;

/** The marks that figures are made of. Points are on the screen, with y downward. */
public record Painter(Graphics2D g, Style style) {
    public static final double SMALL = 11;
    public static final double NORMAL = 12.5;

    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);

    /** For measuring text, which is the same size in every style. It draws nowhere. */
    public static Painter ruler(Style style) {
        Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        Figure.smooth(g);
        return new Painter(g, style);
    }

    public void stroke(Shape shape, Pen pen) {
        g.setColor(pen.colour(style));
        g.setStroke(pen.stroke(style));
        g.draw(shape);
    }

    public void fill(Shape shape, Ink ink) {
        fill(shape, ink, 1);
    }

    public void fill(Shape shape, Ink ink, double opacity) {
        g.setColor(Pen.of(ink, 1).faded(opacity).colour(style));
        g.fill(shape);
    }

    public void line(Point from, Point to, Pen pen) {
        stroke(new Line2D.Double(from.x(), from.y(), to.x(), to.y()), pen);
    }

    public void arrow(Point from, Point to, Pen pen) {
        double length = from.distance(to);
        if (!(length > 1)) {
            return;
        }
        double head = Math.min(0.6 * length, 3 + 3.2 * style.lineWidth(pen.width()));
        Point along = to.minus(from).unit();
        Point neck = to.plus(-head, along);
        line(from, neck.plus(0.5, along), pen);
        fill(
                polygon(List.of(to, neck.plus(0.4 * head, along.turned()), neck.plus(-0.4 * head, along.turned()))),
                pen.ink(),
                pen.opacity());
    }

    public void dot(Point centre, double radius, Ink ink) {
        fill(circle(centre, radius), ink);
    }

    /** A ring with the ground inside it. */
    public void hollow(Shape shape, Pen pen) {
        fill(shape, Ink.GROUND);
        stroke(shape, pen);
    }

    /** The pen's marker, if it has one. */
    public void marker(Point centre, double radius, Pen pen) {
        if (pen.marker() != FigureOptions.Marker.NONE) {
            Shape shape = Markers.shape(pen.marker(), centre, radius);
            if (Markers.isFilled(pen.marker())) {
                fill(shape, pen.ink(), pen.opacity());
            }
            stroke(shape, pen);
        }
    }

    public void cross(Point centre, double arm, Pen pen) {
        line(centre.plus(arm, new Point(-1, -1)), centre.plus(arm, new Point(1, 1)), pen);
        line(centre.plus(arm, new Point(-1, 1)), centre.plus(arm, new Point(1, -1)), pen);
    }

    /** One line, centred on y. {@code align} is 0 to start at x, 0.5 to centre on it and 1 to end there. */
    public void text(String text, double x, double y, double align, double size, Ink ink) {
        if (text.isEmpty()) {
            return;
        }
        g.setFont(fontFor(text, size));
        g.setColor(style.colour(ink));
        if (g instanceof AlignedText typesetter) {
            typesetter.drawAligned(text, x, y + 0.36 * size, align);
        } else {
            g.drawString(text, (float) (align == 0 ? x : x - align * width(text, size)), (float) (y + 0.36 * size));
        }
    }

    /** Text that reads upward, centred on a point. */
    public void uprightText(String text, double x, double y, double size, Ink ink) {
        turnedText(text, new Point(x, y), Math.PI / 2, 0.5, size, ink);
    }

    /** Text that rises at an angle. */
    public void turnedText(String text, Point at, double angle, double align, double size, Ink ink) {
        AffineTransform before = g.getTransform();
        g.translate(at.x(), at.y());
        g.rotate(-angle);
        text(text, 0, 0, align, size, ink);
        g.setTransform(before);
    }

    public double width(String text, double size) {
        return widthOf(text, size);
    }

    public static double widthOf(String text, double size) {
        return fontFor(text, size).getStringBounds(text, METRICS).getWidth();
    }

    /** A user's name in a script that our font lacks is left to the system's fonts. */
    public static Font fontFor(String text, double size) {
        Font ours = Style.PAPER.font(size);
        return ours.canDisplayUpTo(text) < 0 ? ours : new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) size);
    }

    /** Whether a font is one that {@link #fontFor} gives, and not one of a typeset formula. */
    public static boolean isForLabels(Font font) {
        return Style.isOurFace(font) || font.getName().equals(Font.SANS_SERIF);
    }

    /** The text, cut short with an ellipsis if it is wider than {@code room}. */
    public String fitted(String text, double size, double room) {
        String shown = text;
        for (int length = Math.min(text.length() - 1, 200); length > 0 && width(shown, size) > room; length--) {
            shown = text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, length) - 1)) + "…";
        }
        return shown;
    }

    public List<String> wrapped(String text, double size, double room) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && width(line + " " + word, size) > room) {
                lines.add(line);
                line = word;
            } else {
                line = line.isEmpty() ? word : line + " " + word;
            }
        }
        lines.add(line);
        return lines;
    }

    public void clipped(Shape clip, Runnable drawing) {
        Shape before = g.getClip();
        g.clip(clip);
        drawing.run();
        g.setClip(before);
    }

    /** How far a point is from a segment; NaN if an end is. */
    public static double distance(Point point, Point from, Point to) {
        return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), point.x(), point.y());
    }

    public static Shape circle(Point centre, double radius) {
        return new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }

    public static Rectangle2D square(Point centre, double half) {
        return new Rectangle2D.Double(centre.x() - half, centre.y() - half, 2 * half, 2 * half);
    }

    /** The mark of a solution. */
    public static Shape star(Point centre, double radius) {
        return polygon(IntStream.range(0, 10)
                .mapToObj(i ->
                        centre.plus(1, Point.polar(i % 2 == 0 ? radius : 0.42 * radius, Math.PI * (i / 5.0 - 0.5))))
                .toList());
    }

    public static Path2D polyline(List<Point> points) {
        Path2D path = new Path2D.Double();
        for (Point point : points) {
            if (path.getCurrentPoint() == null) {
                path.moveTo(point.x(), point.y());
            } else {
                path.lineTo(point.x(), point.y());
            }
        }
        return path;
    }

    public static Path2D polygon(List<Point> corners) {
        Path2D path = polyline(corners);
        if (!corners.isEmpty()) {
            path.closePath();
        }
        return path;
    }
}
