package viexplorer.figures.internal.export;

import java.awt.BasicStroke;
import java.awt.Color;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import viexplorer.experiment.FigureOptions.Marker;
import viexplorer.figures.Ink;
import viexplorer.figures.PageSize;
import viexplorer.figures.Pen;
import viexplorer.figures.Style;
import viexplorer.figures.internal.draw.Markers;
import viexplorer.figures.internal.draw.Painter;

/** The figures' lengths, colours and pens in TikZ's words, for a page of one size. */
record Tikz(PageSize size, Style style) {
    double width() {
        return size.width() / size.scale();
    }

    double height() {
        return size.height() / size.scale();
    }

    String length(double length) {
        return number(length * size.scale() / size.dpi() * 72.27) + "pt";
    }

    /** In whole points, which every TeX font has, unless it is the size that was asked for. */
    String font(double typeSize) {
        double points = typeSize * size.scale() / size.dpi() * 72;
        double set = typeSize == Painter.NORMAL && size.typeSize() > 0
                ? size.typeSize()
                : Math.max(4, Math.floor(points + 0.3));
        return "\\fontsize{" + number(set) + "}{" + number(1.2 * set) + "}\\selectfont";
    }

    /** Type scaled from 10 pt. TeX's small sizes are cut wider, and would outgrow the room that a drawing left. */
    String scaledFont(double typeSize) {
        return "font=\\fontsize{10}{12}\\selectfont, scale=" + number(typeSize * size.scale() / size.dpi() * 7.2);
    }

    String colour(Ink ink) {
        return colour(style.colour(ink));
    }

    static String colour(Color colour) {
        return "{rgb,255:red," + colour.getRed() + ";green," + colour.getGreen() + ";blue," + colour.getBlue() + "}";
    }

    static String paint(Color colour) {
        return "color=" + colour(colour)
                + (colour.getAlpha() < 255 ? ", opacity=" + number(colour.getAlpha() / 255.0) : "");
    }

    String stroke(BasicStroke stroke, double scale) {
        float[] dashes = stroke.getDashArray();
        return "line width=" + length(scale * stroke.getLineWidth())
                + (dashes == null
                        ? ", solid"
                        : IntStream.range(0, dashes.length)
                                .mapToObj(i -> (i % 2 == 0 ? "on " : "off ") + length(scale * dashes[i]))
                                .collect(Collectors.joining(" ", ", dash pattern=", "")));
    }

    String pen(Pen pen) {
        return Tikz.paint(pen.colour(style)) + ", " + stroke(pen.stroke(style), 1);
    }

    String mark(Pen pen, double radius) {
        Marker marker = pen.marker();
        String name = switch (marker) {
            case NONE -> "none";
            case CIRCLE -> "o";
            case DOT -> "";
            case SQUARE, FILLED_SQUARE -> "square";
            case TRIANGLE, FILLED_TRIANGLE, NABLA, FILLED_NABLA -> "triangle";
            case DIAMOND, FILLED_DIAMOND -> "diamond";
            case CROSS -> "x";
            case PLUS -> "+";
        };
        return marker == Marker.NONE
                ? ""
                : ", mark=" + name + (Markers.isFilled(marker) ? "*" : "") + ", mark size="
                        + length(radius * (name.matches("o|square|") ? 0.95 : 1.35)) + ", mark options={"
                        + stroke(pen.stroke(style), 1)
                        + (marker == Marker.NABLA || marker == Marker.FILLED_NABLA ? ", rotate=180}" : "}");
    }

    /** TeX reads no exponent in a length. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
