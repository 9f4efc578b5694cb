package viexplorer.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import viexplorer.experiment.Job;
import viexplorer.solver.Method;

/** How a line is drawn. A method keeps one colour and one dash pattern everywhere, so figures also read in grey. */
public record Pen(Ink ink, double width, double opacity, List<Double> dashes) {
    private static final double USUAL_WIDTH = 1.7;

    public static Pen of(Ink ink, double width) {
        return new Pen(ink, width, 1, List.of());
    }

    public static Pen of(Method method) {
        return switch (method) {
            case PC1 -> usual(Ink.VERMILION, 10, 4);
            case PC2 -> usual(Ink.ORANGE, 5, 3);
            case IPC1 -> usual(Ink.GREEN, 1.7, 2.6);
            case IPC1_1 -> usual(Ink.PINK, 9, 3, 2, 3);
            case IPC1_2 -> usual(Ink.SKY, 7, 2.5, 1.7, 2.5, 1.7, 2.5);
            case IPC2_1 -> usual(Ink.BROWN, 14, 3, 5, 3);
            case IPC2_2 -> usual(Ink.BLUE);
            case PG -> usual(Ink.MUTED, 3, 2);
            case EXTRAGRADIENT -> usual(Ink.VIOLET, 16, 3);
            case TSENG -> usual(Ink.TEAL, 4, 6);
            case FISTA -> usual(Ink.OLIVE, 1.7, 2, 1.7, 6);
        };
    }

    /** An unperturbed twin is a thin solid line in its method's colour. */
    public static Pen of(Job job) {
        return job.twin() ? of(of(job.method()).ink, 1.2).faded(0.65) : of(job.method());
    }

    /** A pinned result: wide, faint and behind. */
    static Pen ghost(Method method) {
        return of(of(method).ink, 4).faded(0.2);
    }

    public Pen wide(double newWidth) {
        return new Pen(ink, newWidth, opacity, dashes);
    }

    public Pen faded(double newOpacity) {
        return new Pen(ink, width, newOpacity, dashes);
    }

    public Pen dashed(double... pattern) {
        return new Pen(ink, width, opacity, Arrays.stream(pattern).boxed().toList());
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

    private static Pen usual(Ink ink, double... dashes) {
        return of(ink, USUAL_WIDTH).dashed(dashes);
    }
}
