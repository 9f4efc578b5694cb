package viexplorer.figures.internal.draw;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import viexplorer.experiment.FigureOptions.Marker;
import viexplorer.figures.Curve;
import viexplorer.figures.Formatting;
import viexplorer.figures.Ink;
import viexplorer.figures.Pen;
import viexplorer.figures.Style;

/**
 * How a curve is named and drawn.
 *
 * @param key the same in every figure; empty for a line that belongs to no run
 * @param remark what follows any label that the curve is given, such as " (diverged)"
 */
public record CurveLook(String key, String label, String remark, Pen pen) {
    private static final double LIT_WIDTH = 3.4;
    private static final double UNLIT_OPACITY = 0.22;

    /** Gives each of a figure's curves the look that a style asks for: formatted, in black and white, or lit. */
    public static UnaryOperator<CurveLook> styler(List<CurveLook> all, Style style) {
        List<String> keys = List.copyOf(labels(all).keySet());
        Formatting formatting = style.formatting();
        return look -> {
            if (look.key.isEmpty()) {
                return look;
            }
            int place = keys.indexOf(look.key);
            Pen pen = formatting.pen(
                    look.key, formatting.isBlackAndWhite() ? inBlack(look.pen, place, keys.size()) : look.pen);
            if (keys.contains(style.lit())) {
                pen = look.key.equals(style.lit())
                        ? pen.wide(Math.max(pen.width(), Math.min(LIT_WIDTH, 2 * pen.width())))
                        : pen.faded(UNLIT_OPACITY * pen.opacity());
            }
            return new CurveLook(look.key, formatting.name(look.key, look.label), look.remark, pen);
        };
    }

    /** The labels by key, in the curves' order. */
    public static Map<String, String> labels(List<CurveLook> looks) {
        Map<String, String> labels = new LinkedHashMap<>();
        looks.stream().filter(look -> !look.key.isEmpty()).forEach(look -> labels.putIfAbsent(look.key, look.label));
        return labels;
    }

    public String name() {
        return label + remark;
    }

    public CurveLook with(Pen other) {
        return new CurveLook(key, label, remark, other);
    }

    public Curve through(double[] x, double[] y) {
        return new Curve(name(), pen, x, y, true, key, remark);
    }

    /** Markers take over from colours, and once they have all been used, they come again in grey. */
    private static Pen inBlack(Pen pen, int place, int count) {
        Ink ink = Ink.BLACK.toward(Ink.GROUND, Math.min(0.7, 0.5 * Math.floorDiv(place, Markers.COUNT)));
        return new Pen(
                ink, 0.75 * pen.width(), pen.opacity(), pen.dashes(), count == 1 ? Marker.NONE : Markers.nth(place));
    }
}
