package viexplorer.studies;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import viexplorer.experiment.Kinds;
import viexplorer.experiment.Reading;
import viexplorer.experiment.Setup;
import viexplorer.problems.Problem;
import viexplorer.problems.Recovery;
import viexplorer.solver.Result;
import viexplorer.solver.Status;

/**
 * What a study keeps of one run. A figure that does not apply is NaN.
 *
 * @param succeeded whether the true signal was recovered, or where there is none, whether the run converged
 * @param readings what the problem reports of the answer, such as its PSNR, by name
 */
public record Trial(
        Status status,
        int iterations,
        long evaluations,
        double objective,
        double error,
        boolean succeeded,
        double residual,
        Map<String, Double> readings) {
    /** Stands for a run that its method refused to make. */
    public static final Trial REFUSED = new Trial(Status.FAILED, 0, 0, Double.NaN, Double.NaN, false);

    public Trial(Status status, int iterations, long evaluations, double objective, double error, boolean succeeded) {
        this(status, iterations, evaluations, objective, error, succeeded, Double.NaN, Map.of());
    }

    public static Trial of(Problem problem, Result result) {
        double[] answer = result.answer();
        boolean succeeded =
                (problem instanceof Recovery recovery && recovery.data().truth().isPresent())
                        ? recovery.recovers(answer)
                        : result.converged();
        Map<String, Double> readings = new LinkedHashMap<>();
        Kinds.readings(problem).stream()
                .filter(Reading::recorded)
                .forEach(reading -> readings.put(reading.id(), reading.of().applyAsDouble(answer)));
        return new Trial(
                result.status(),
                result.iterations(),
                result.evaluations(),
                problem.objective(answer),
                problem.error(answer),
                succeeded,
                problem.inequality().residual(answer, 1),
                Collections.unmodifiableMap(readings));
    }

    /** Whether success means that a true signal was recovered. */
    static boolean judgesRecovery(Setup setup) {
        return setup.hasTruth() && setup.kind().type() == Recovery.class;
    }

    public boolean converged() {
        return status == Status.CONVERGED;
    }

    /** Whether the run converged, or made the fixed number of iterations that it was asked for. */
    public boolean finished() {
        return converged() || status == Status.DONE;
    }

    public boolean brokeDown() {
        return status == Status.DIVERGED || status == Status.FAILED;
    }

    public double reading(String id) {
        return readings.getOrDefault(id, Double.NaN);
    }
}
