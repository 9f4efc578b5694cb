package viexplorer.figures;

import viexplorer.figures.internal.draw.CurveLook;

/**
 * One line of a chart. A value that the axis cannot show leaves a gap.
 *
 * @param key names the curve in every figure, for lighting and formatting it; empty for a line of this chart alone
 * @param remark the end of the name that stays when the curve is renamed, such as " (diverged)"
 */
public record Curve(String name, Pen pen, double[] x, double[] y, boolean inLegend, String key, String remark) {
    public Curve(String name, Pen pen, double[] x, double[] y, boolean inLegend) {
        this(name, pen, x, y, inLegend, "", "");
    }

    public Curve(String name, Pen pen, double[] x, double[] y) {
        this(name, pen, x, y, true);
    }

    CurveLook look() {
        return new CurveLook(key, name.substring(0, name.length() - remark.length()), remark, pen);
    }
}
