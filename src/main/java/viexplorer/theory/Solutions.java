package viexplorer.theory;

import java.util.Optional;
import viexplorer.base.Cancellation;
import viexplorer.problems.FieldFacts;
import viexplorer.problems.FieldFacts.Grounds;
import viexplorer.problems.Problem;
import viexplorer.solver.Method;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** Whether a problem has a solution, and an x* to measure a run from. */
final class Solutions {
    private static final double SOLVED = 1e-11;
    private static final int MOST_ITERATIONS = 50_000;

    /** Iterations times unknowns. Without this bound, the search would take many minutes on a picture. */
    private static final int MOST_WORK = 60_000_000;

    private Solutions() {}

    static Finding existence(Problem problem, FieldFacts facts, Result result) {
        String name = "There is a solution";
        return grounds(problem, facts, result)
                .map(grounds -> Finding.of("solution", name, true, grounds))
                .orElseGet(() -> Finding.unknown("solution", name, "No solution was found."));
    }

    /** A solution of the VI near the run's answer. With noise, the true signal is not one. This can be slow. */
    static Optional<double[]> near(Problem problem, FieldFacts facts, Result result) {
        double[] from = result.converged() ? result.answer() : problem.start();
        return problem.nearestSolution(from)
                .or(() -> grounds(problem, facts, result).flatMap(any -> solve(problem, from)));
    }

    private static Optional<String> grounds(Problem problem, FieldFacts facts, Result result) {
        if (facts.stronglyMonotone()) {
            return Optional.of("F is strongly monotone, so there is exactly one.");
        }
        if (problem.hasSolution()) {
            return Optional.of("The problem is known to have one.");
        }
        if (result.converged()) {
            return Optional.of("The run ended at one.");
        }
        Grounds lipschitz = facts.lipschitz().grounds();
        boolean bounded = Double.isFinite(problem.inequality().set().support(new double[result.answer().length]));
        return bounded && (lipschitz == Grounds.PROVED || lipschitz == Grounds.SAMPLED)
                ? Optional.of("A continuous F on a bounded C has one.")
                : Optional.empty();
    }

    private static Optional<double[]> solve(Problem problem, double[] from) {
        VariationalInequality inequality = problem.inequality();
        // Inertia speeds a gradient up, and keeps a rotation from settling.
        Settings settings = Settings.of(Method.IPC2_2).with(Settings.ALPHA, inequality.isGradient() ? 0.7 : 0);
        Result rough = new Solver(inequality, settings.with(Settings.MAX_ITERATIONS, 20)).solve(from);
        double size = Math.max(Vectors.norm(rough.answer()), Vectors.norm(problem.start()));
        if (!Double.isFinite(size)) {
            return Optional.empty();
        }
        Result end = new Solver(
                        inequality,
                        settings.with(Settings.MAX_ITERATIONS, Math.min(MOST_ITERATIONS, MOST_WORK / from.length))
                                .with(Settings.TOLERANCE, SOLVED * size))
                .solve(from);
        Cancellation.check();
        return end.converged() ? Optional.of(end.answer()) : Optional.empty();
    }
}
