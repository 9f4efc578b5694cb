package viexplorer.figures;

/** One line of a chart. A value that the axis cannot show leaves a gap. */
public record Curve(String name, Pen pen, double[] x, double[] y, boolean inLegend) {
    public Curve(String name, Pen pen, double[] x, double[] y) {
        this(name, pen, x, y, true);
    }
}
