package viexplorer.experiment;

import java.util.function.ToDoubleFunction;

/**
 * A number that a kind of problem reports of a point.
 *
 * @param id its name in JSON, in traces and for {@code --y-axis}
 * @param recorded whether it is taken at every iterate, for the chart, and not only of the answer
 */
public record Reading(String id, String label, boolean recorded, ToDoubleFunction<double[]> of) {
    /** The reading of one answer. */
    public record Value(String id, String label, double value) {}

    public Scalar scalar() {
        return new Scalar.Reported(id, label);
    }
}
