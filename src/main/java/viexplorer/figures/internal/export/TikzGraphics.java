package viexplorer.figures.internal.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.figures.internal.draw.AlignedText;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.io.internal.latex.LatexText;
import viexplorer.problems.Point;

/** Turns what a figure draws into a TikZ picture. Labels stay text; typeset formulas become outlines. */
final class TikzGraphics extends AbstractGraphics2D implements AlignedText {
    /** About as much as TeX's usual memory holds. */
    private static final int MOST_CHARACTERS = 1_500_000;

    /** TeX cannot measure much more than five metres. */
    private static final double FARTHEST = 8000;

    private final Tikz tikz;
    private final StringBuilder commands;

    /** The clip of the scope that is open; empty for none. Copies of these graphics share it. */
    private final StringBuilder scope;

    TikzGraphics(Tikz tikz) {
        super(false);
        gc = new GraphicContext();
        this.tikz = tikz;
        commands = new StringBuilder();
        scope = new StringBuilder();
    }

    private TikzGraphics(TikzGraphics other) {
        super(other);
        tikz = other.tikz;
        commands = other.commands;
        scope = other.scope;
    }

    String picture() {
        String unit = Numbers.brief(tikz.size().scale() / tikz.size().dpi() * 72.27, 5) + "pt";
        return "\\begin{tikzpicture}[x=" + unit + ", y=-" + unit
                + ", line join=bevel, inner sep=0pt]\n\\useasboundingbox (0,0) rectangle "
                + point(tikz.width(), tikz.height()) + ";\n" + commands + (scope.isEmpty() ? "" : "\\end{scope}\n")
                + "\\end{tikzpicture}";
    }

    @Override
    public void draw(Shape shape) {
        add(
                "\\draw[" + Tikz.paint(getColor()) + ", " + tikz.stroke((BasicStroke) getStroke(), scale()) + "]",
                path(shape));
    }

    @Override
    public void fill(Shape shape) {
        add("\\fill[" + Tikz.paint(getColor()) + "]", path(shape));
    }

    @Override
    public void drawString(String text, float x, float y) {
        if (Painter.isForLabels(getFont())) {
            drawAligned(
                    text,
                    x + getFont().getStringBounds(text, getFontRenderContext()).getWidth() / 2,
                    y,
                    0.5);
        } else {
            fill(getFont().createGlyphVector(getFontRenderContext(), text).getOutline(x, y));
        }
    }

    @Override
    public void drawAligned(String text, double x, double baseline, double align) {
        AffineTransform transform = getTransform();
        Point2D at = transform.transform(new Point2D.Double(x, baseline), null);
        String turn = Tikz.number(-Math.toDegrees(Math.atan2(transform.getShearY(), transform.getScaleX())));
        add(
                "\\node[anchor=base" + (align == 0 ? " west" : align == 1 ? " east" : "") + ", rotate=" + turn + ", "
                        + Tikz.paint(getColor()) + ", "
                        + tikz.scaledFont(scale() * getFont().getSize2D()) + "]",
                text.isBlank() ? "" : " at " + point(at.getX(), at.getY()) + " {" + LatexText.of(text) + "}");
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        fill(new TextLayout(text, getFontRenderContext()).getOutline(AffineTransform.getTranslateInstance(x, y)));
    }

    /** Draws an image that the transforms leave upright. */
    @Override
    public boolean drawImage(Image image, AffineTransform transform, @Nullable ImageObserver observer) {
        BufferedImage pixels = (BufferedImage) image;
        double unit = tikz.size().scale() / tikz.size().dpi() * 72;
        AffineTransform toPage = AffineTransform.getScaleInstance(unit, -unit);
        toPage.concatenate(getTransform());
        toPage.concatenate(transform);
        add(
                "\\csname pgfsys@invoke\\endcsname",
                InlineImage.of(
                        pixels,
                        toPage.createTransformedShape(pixels.getRaster().getBounds())
                                .getBounds2D()));
        return true;
    }

    @Override
    public boolean drawImage(Image image, int x, int y, @Nullable ImageObserver observer) {
        throw noPixels();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, @Nullable ImageObserver observer) {
        throw noPixels();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw noPixels();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw noPixels();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw noPixels();
    }

    @Override
    public void setXORMode(Color colour) {
        throw noPixels();
    }

    @Override
    public Graphics create() {
        return new TikzGraphics(this);
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return Painter.ruler(tikz.style()).g().getFontMetrics(font);
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return Painter.ruler(tikz.style()).g().getDeviceConfiguration();
    }

    @Override
    public void dispose() {}

    private static BadInputException noPixels() {
        return new BadInputException(
                "A .tex file cannot hold this figure's pixels: write it as PDF, and include that.");
    }

    private void add(String command, String operand) {
        if (operand.isEmpty()) {
            return;
        }
        String clip = getClip() == null ? "" : path(getClip());
        if (!clip.contentEquals(scope)) {
            commands.append(scope.isEmpty() ? "" : "\\end{scope}\n")
                    .append(clip.isEmpty() ? "" : "\\begin{scope}\\clip" + clip + ";\n");
            scope.replace(0, scope.length(), clip);
        }
        // Only a path ends in a semicolon.
        if (commands.append(command)
                        .append(operand)
                        .append(operand.startsWith("{") ? "\n" : ";\n")
                        .length()
                > MOST_CHARACTERS) {
            throw new BadInputException(
                    "This figure has more marks or pixels than TeX can hold: write it as PDF, and include that.");
        }
    }

    private double scale() {
        return Math.sqrt(Math.abs(getTransform().getDeterminant()));
    }

    private String path(Shape shape) {
        StringBuilder path = new StringBuilder();
        double[] c = new double[6];
        Point last = Point.ORIGIN;
        int count = 0;
        for (PathIterator parts = shape.getPathIterator(getTransform()); !parts.isDone(); parts.next()) {
            int kind = parts.currentSegment(c);
            Point first = new Point(c[0], c[1]);
            Point second = new Point(c[2], c[3]);
            path.append(++count % 8 == 0 ? '\n' : ' ')
                    .append(
                            switch (kind) {
                                case PathIterator.SEG_MOVETO -> point(c[0], c[1]);
                                case PathIterator.SEG_LINETO -> "--" + point(c[0], c[1]);
                                case PathIterator.SEG_QUADTO ->
                                    curve(last.toward(first, 2.0 / 3), second.toward(first, 2.0 / 3), second);
                                case PathIterator.SEG_CUBICTO -> curve(first, second, new Point(c[4], c[5]));
                                default -> "--cycle";
                            });
            last = kind == PathIterator.SEG_CUBICTO
                    ? new Point(c[4], c[5])
                    : kind == PathIterator.SEG_QUADTO ? second : first;
        }
        return path.toString();
    }

    private static String curve(Point first, Point second, Point end) {
        return "..controls" + point(first.x(), first.y()) + "and" + point(second.x(), second.y()) + ".."
                + point(end.x(), end.y());
    }

    private static String point(double x, double y) {
        return DoubleStream.of(x, y)
                .mapToObj(value -> Tikz.number(Math.max(-FARTHEST, Math.min(FARTHEST, value))))
                .collect(Collectors.joining(",", "(", ")"));
    }
}
