package viexplorer.experiment;

import viexplorer.problems.Problem;
import viexplorer.solver.Method;
import viexplorer.solver.Result;
import viexplorer.solver.Status;
import viexplorer.solver.VariationalInequality;

/**
 * How a run ended, with the figures of its answer P(xᵏ). A figure that does not apply is NaN.
 *
 * @param message why the run did not converge, as far as that is known; otherwise empty
 */
public record Report(
        Method method, Result result, String message, double objective, double error, double residual, double gap) {
    public static Report of(Problem problem, Job job, Result result) {
        double[] x = result.answer();
        boolean unexplained = result.status() == Status.ITERATION_LIMIT || result.status() == Status.DIVERGED;
        String message = (result.message() + " " + (unexplained ? advice(problem, job) : "")).strip();
        VariationalInequality inequality = problem.inequality();
        return new Report(
                job.method(),
                result,
                message,
                problem.objective(x),
                problem.error(x),
                inequality.residual(x, 1),
                inequality.gap(x));
    }

    private static String advice(Problem problem, Job job) {
        boolean unshrunk =
                job.method() == Method.IPC2_1 && !job.settings().perturbation().shrinksE1();
        return problem.advice().isEmpty() && unshrunk
                ? "It can cycle where e₁ breaks its side condition; try shrinking e₁."
                : problem.advice();
    }
}
