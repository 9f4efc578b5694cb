package viexplorer.studies;

import viexplorer.problems.Problem;
import viexplorer.problems.Recovery;
import viexplorer.solver.Result;
import viexplorer.solver.Status;

/**
 * What a study keeps of one run. A figure that does not apply is NaN.
 *
 * @param succeeded whether the truth was recovered, or where there is none, whether the run converged
 */
public record Trial(
        Status status, int iterations, long evaluations, double objective, double error, boolean succeeded) {
    static Trial of(Problem problem, Result result) {
        boolean succeeded =
                (problem instanceof Recovery recovery && recovery.data().truth().isPresent())
                        ? recovery.recovers(result.answer())
                        : result.converged();
        return new Trial(
                result.status(),
                result.iterations(),
                result.evaluations(),
                problem.objective(result.answer()),
                problem.error(result.answer()),
                succeeded);
    }

    public boolean converged() {
        return status == Status.CONVERGED;
    }

    /** Whether the run converged, or made the fixed number of iterations that it was asked for. */
    boolean finished() {
        return converged() || status == Status.DONE;
    }

    boolean brokeDown() {
        return status == Status.DIVERGED || status == Status.FAILED;
    }
}
