package viexplorer.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The chosen {@link StepRule}, for an {@link Algorithm} of your own. It finds the same β, at the same cost, as the
 * built-in methods do. One thread owns it.
 */
public final class StepSearch {
    private final Prediction prediction;

    /**
     * All that a search remembers, for a {@link Checkpoint}.
     *
     * @param entry the β at which the next search enters; NaN before the first
     */
    public record Memory(double entry, long evaluations, long projections) {
        public static final Memory NONE = new Memory(Double.NaN, 0, 0);
    }

    /** Searches under this ν, in place of that of the settings. */
    public StepSearch(VariationalInequality problem, Settings settings, double nu, int dimension, Memory from) {
        prediction = new Prediction(problem, settings, nu, dimension);
        prediction.entry = from.entry;
        prediction.evaluations = from.evaluations;
        prediction.projections = from.projections;
    }

    /**
     * Finds β and p = P(w − βF(w) + c).
     *
     * @param fw F(w), which is not counted here
     * @param c null for none
     * @param most the largest β to take, which may be infinite
     * @param k the iteration
     * @throws Breakdown if no step passes the test
     */
    public double find(double[] w, double[] fw, double @Nullable [] c, double most, int k) {
        prediction.beginAt(w, fw);
        prediction.most = most;
        prediction.find(c, k);
        return prediction.beta;
    }

    /** Starts or stops keeping the trials that fail. */
    public void keepRejected(boolean keep) {
        prediction.rejected = keep ? new ArrayList<>() : null;
    }

    /** The failed trials kept since {@link #keepRejected}. */
    public List<Step.Trial> rejected() {
        List<Step.Trial> rejected = prediction.rejected;
        return rejected == null ? List.of() : List.copyOf(rejected);
    }

    /** The last w − βF(w) + c. This and the next two are the search's own arrays: read them at once. */
    public double[] target() {
        return prediction.target;
    }

    public double[] p() {
        return prediction.p;
    }

    /** F(p), under any rule but the fixed one, which does not need it. */
    public double[] fp() {
        return prediction.fp;
    }

    /** Its counts are those of all searches so far. */
    public Memory memory() {
        return new Memory(prediction.entry, prediction.evaluations, prediction.projections);
    }
}
