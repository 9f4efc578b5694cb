package viexplorer.experiment;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.problems.Problem;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Method;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;
import viexplorer.solver.Status;
import viexplorer.solver.VariationalInequality;

/**
 * How a run ended, with the figures of its answer P(xᵏ). A figure that does not apply is NaN.
 *
 * @param message why the run did not converge, as far as that is known, and what else its kind of problem remarks
 * @param readings the numbers that its kind of problem reports
 */
public record Report(
        Algorithm algorithm,
        Result result,
        String message,
        double objective,
        double error,
        double residual,
        double gap,
        List<Reading.Value> readings) {
    /** A ν or γ under this is what slows a run. */
    private static final double TIMID = 0.1;

    public Report(
            Method method, Result result, String message, double objective, double error, double residual, double gap) {
        this((Algorithm) method, result, message, objective, error, residual, gap, List.of());
    }

    /** The algorithm, which must be a built-in method. */
    public Method method() {
        return Method.of(algorithm);
    }

    public static Report of(Problem problem, Job job, Result result) {
        double[] x = result.answer();
        boolean unexplained = result.status() == Status.ITERATION_LIMIT || result.status() == Status.DIVERGED;
        String message = Stream.of(
                        result.message(),
                        unexplained ? advice(problem, job.settings(), result.status()) : "",
                        Kinds.remarkOn(problem, result),
                        job.algorithm()
                                .noteOn(problem.inequality(), job.settings(), problem.start())
                                .orElse(""))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
        VariationalInequality inequality = problem.inequality();
        return new Report(
                job.algorithm(),
                result,
                message,
                problem.objective(x),
                problem.error(x),
                inequality.residual(x, 1),
                inequality.gap(x),
                Kinds.readings(problem).stream()
                        .map(reading -> new Reading.Value(
                                reading.id(), reading.label(), reading.of().applyAsDouble(x)))
                        .toList());
    }

    /** What would help a run that met the limit or diverged. */
    private static String advice(Problem problem, Settings settings, Status status) {
        if (!problem.advice().isEmpty()) {
            return problem.advice();
        }
        if (settings.algorithm().equals(Method.IPC2_1)
                && !settings.perturbation().shrinksE1()) {
            return "It can cycle where e₁ breaks its side condition; try shrinking e₁.";
        }
        if (status == Status.DIVERGED) {
            return "";
        }
        if (settings.reads(Settings.BETA)) {
            return "The fixed β may not suit this problem; try the adaptive step rule.";
        }
        return Stream.of(Settings.NU, Settings.GAMMA)
                .filter(parameter -> settings.reads(parameter) && settings.get(parameter) < TIMID)
                .findFirst()
                .map(parameter -> "So small a " + parameter.symbol() + " makes every step short; try a larger one.")
                .orElse("A higher iteration limit or another method may help.");
    }
}
