package viexplorer.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import viexplorer.experiment.FigureOptions;
import viexplorer.experiment.Job;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Method;

/** How a line is drawn. A curve keeps one colour and one dash pattern everywhere, so figures also read in grey. */
public record Pen(Ink ink, double width, double opacity, List<Double> dashes, FigureOptions.Marker marker) {
    public Pen(Ink ink, double width, double opacity, List<Double> dashes) {
        this(ink, width, opacity, dashes, FigureOptions.Marker.NONE);
    }

    public static Pen of(Ink ink, double width) {
        return new Pen(ink, width, 1, List.of());
    }

    public static Pen of(Method method) {
        return of((Algorithm) method);
    }

    /** The pen of an algorithm's plain curve. */
    public static Pen of(Algorithm algorithm) {
        return Palette.of(algorithm, List.of());
    }

    /** The pen of one of a setup's curves. */
    public static Pen of(Setup setup, Variant variant) {
        return Palette.of(setup, variant);
    }

    /** An unperturbed twin is a thin solid line in its curve's colour. */
    public static Pen of(Setup setup, Lane lane) {
        return of(setup, lane.variant()).forJob(lane.job());
    }

    /** The pen of a job's algorithm, where the job belongs to no setup's curve. */
    public static Pen of(Job job) {
        return of(job.algorithm()).forJob(job);
    }

    /** A result that is only remembered: wide, faint and behind. */
    Pen ghost() {
        return of(ink, 4).faded(0.2);
    }

    public Pen inked(Ink newInk) {
        return new Pen(newInk, width, opacity, dashes, marker);
    }

    public Pen marked(FigureOptions.Marker newMarker) {
        return new Pen(ink, width, opacity, dashes, newMarker);
    }

    public Pen wide(double newWidth) {
        return new Pen(ink, newWidth, opacity, dashes, marker);
    }

    public Pen faded(double newOpacity) {
        return new Pen(ink, width, newOpacity, dashes, marker);
    }

    public Pen dashed(double... pattern) {
        return new Pen(ink, width, opacity, Arrays.stream(pattern).boxed().toList(), marker);
    }

    public Pen solid() {
        return dashed();
    }

    public Color colour(Style style) {
        Color colour = style.colour(ink);
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }

    public BasicStroke stroke(Style style) {
        float[] pattern = new float[dashes.size()];
        for (int i = 0; i < pattern.length; i++) {
            pattern[i] = (float) style.lineWidth(dashes.get(i));
        }
        return new BasicStroke(
                (float) style.lineWidth(width),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_BEVEL,
                1,
                dashes.isEmpty() ? null : pattern,
                0);
    }

    private Pen forJob(Job job) {
        return job.twin() ? of(ink, 1.2).faded(0.65) : this;
    }
}
