package viexplorer.studies;

import java.util.Optional;
import viexplorer.problems.Problem;
import viexplorer.problems.Recovery;
import viexplorer.solver.Result;
import viexplorer.solver.Status;
import viexplorer.solver.Vectors;

/**
 * What a study keeps of one run. A figure that does not apply is NaN.
 *
 * @param succeeded whether the truth was recovered, or where there is none, whether the run converged
 */
public record Trial(
        Status status, int iterations, long evaluations, double objective, double error, boolean succeeded) {
    /** The relative error under which a signal counts as recovered. */
    static final double RECOVERED = 0.01;

    static Trial of(Problem problem, Result result) {
        double error = problem.error(result.answer());
        Optional<double[]> truth =
                problem instanceof Recovery recovery ? recovery.data().truth() : Optional.empty();
        return new Trial(
                result.status(),
                result.iterations(),
                result.evaluations(),
                problem.objective(result.answer()),
                error,
                truth.map(signal -> error <= RECOVERED * Vectors.norm(signal)).orElse(result.converged()));
    }

    public boolean converged() {
        return status == Status.CONVERGED;
    }

    boolean brokeDown() {
        return status == Status.DIVERGED || status == Status.FAILED;
    }
}
