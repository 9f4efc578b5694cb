package viexplorer.kinds.image.internal.source;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import viexplorer.kinds.image.internal.GreyImage;

/** A square of 100 by 100 to draw on in grey, with y running down. It uses no font, so it is the same on every machine. */
final class Sketch {
    private static final double SIDE = 100;

    private final BufferedImage image;
    private final Graphics2D g;

    Sketch(int size) {
        image = new BufferedImage(size, size, BufferedImage.TYPE_INT_RGB);
        g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.scale(size / SIDE, size / SIDE);
    }

    void box(double grey, double x, double y, double width, double height) {
        fill(grey, new Rectangle2D.Double(x, y, width, height));
    }

    /** A band across the whole width, which fades from one grey at its top to another at its bottom. */
    void band(double top, double topGrey, double bottom, double bottomGrey) {
        g.setPaint(new GradientPaint(0, (float) top, colour(topGrey), 0, (float) bottom, colour(bottomGrey)));
        g.fill(new Rectangle2D.Double(0, top, SIDE, bottom - top));
    }

    void disc(double grey, double x, double y, double radius) {
        ellipse(grey, x, y, radius, radius, 0);
    }

    void ellipse(double grey, double x, double y, double halfWidth, double halfHeight, double degreesClockwise) {
        fill(grey, oval(x, y, halfWidth, halfHeight, degreesClockwise));
    }

    static Shape oval(double x, double y, double halfWidth, double halfHeight, double degreesClockwise) {
        return AffineTransform.getRotateInstance(Math.toRadians(degreesClockwise), x, y)
                .createTransformedShape(
                        new Ellipse2D.Double(x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight));
    }

    void polygon(double grey, double... corners) {
        fill(grey, path(corners));
    }

    void line(double grey, double thickness, double... points) {
        fill(
                grey,
                new BasicStroke((float) thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                        .createStrokedShape(path(points)));
    }

    void fill(double grey, Shape shape) {
        g.setPaint(colour(grey));
        g.fill(shape);
    }

    GreyImage finish() {
        g.dispose();
        return new GreyRows(image).resized(image.getWidth(), image.getHeight());
    }

    private static Path2D path(double[] points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        return path;
    }

    private static Color colour(double grey) {
        int level = GreyImage.level(grey);
        return new Color(level, level, level);
    }
}
