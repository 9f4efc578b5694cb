package viexplorer.theory;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.experiment.Job;
import viexplorer.experiment.Pushes;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Point;
import viexplorer.problems.Problem;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.Method;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;
import viexplorer.solver.Status;
import viexplorer.solver.Stepper;
import viexplorer.solver.Vectors;

/**
 * The theory set against one run, which is replayed step by step for the purpose.
 *
 * @param covered whether one of the paper's theorems promises that this run converges
 * @param promises empty where only the assumptions were asked for
 */
public record TheoryCheck(
        Method method, boolean covered, String verdict, List<Finding> assumptions, List<Promise> promises) {
    private static final double SOLVED = 1e-11;
    private static final Settings REFERENCE =
            Settings.of(Method.IPC2_2).with(Settings.ALPHA, 0.7).with(Settings.MAX_ITERATIONS, 50_000);

    /** The assumptions and the promises. The promises need a solution, which can take a solve of its own. */
    public static TheoryCheck of(Problem problem, Job job, Result result) {
        Promises promises = new Promises(
                problem, job.settings(), job.method().contracts() ? solution(problem, result) : Optional.empty());
        TheoryCheck check = replay(problem, job, result, promises::watch);
        return new TheoryCheck(check.method, check.covered, check.verdict, check.assumptions, promises.promises());
    }

    public static TheoryCheck ofAssumptions(Problem problem, Job job, Result result) {
        return replay(problem, job, result, seen -> {});
    }

    /** The assumptions, then the promises. */
    public List<Finding> findings() {
        return Stream.concat(assumptions.stream(), promises.stream().map(Promise::finding))
                .toList();
    }

    public Finding finding(String id) {
        return findings().stream()
                .filter(finding -> finding.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "The theory check has nothing named " + BadInputException.quote(id) + "."));
    }

    private static TheoryCheck replay(Problem problem, Job job, Result result, Consumer<Observed> also) {
        Assumptions assumptions = new Assumptions(problem, job.settings());
        Stepper stepper = new Stepper(problem.inequality(), job.settings(), Checkpoint.start(problem.start()));
        double startLength = Vectors.norm(problem.start());
        while (stepper.k() < result.iterations()) {
            stepper.advance();
            Observed seen = Observed.of(stepper.lastStep(), problem.inequality(), startLength);
            assumptions.watch(seen);
            also.accept(seen);
        }
        // A residual can also fall under the tolerance where F only fades, with no solution anywhere.
        boolean solvable = result.converged()
                && !(problem instanceof PlaneProblem && Double.isNaN(problem.error(result.answer())));
        return judge(job.settings(), result, solvable, assumptions.findings());
    }

    private static TheoryCheck judge(Settings settings, Result result, boolean solvable, List<Finding> findings) {
        Method method = settings.method();
        List<String> broken = findings.stream()
                .filter(Finding::fails)
                .map(finding -> "“" + finding.name() + "”")
                .toList();
        boolean covered = method.contracts() && broken.isEmpty() && result.status() != Status.FAILED;
        String verdict;
        if (!method.contracts()) {
            verdict = "The paper's theorems are not about " + method.label() + ".";
        } else if (covered) {
            // The theorems also assume a solution.
            verdict = "A theorem covers this run of " + method.label() + " (" + algorithm(settings) + "): it converges"
                    + (solvable ? "." : " in the limit, if there is a solution.");
        } else {
            String why = broken.isEmpty()
                    ? "F is not defined and Lipschitz where it went."
                    : String.join(" and ", broken) + (broken.size() == 1 ? " fails." : " fail.");
            verdict = "No theorem covers this run of " + method.label() + ": " + why;
        }
        return new TheoryCheck(method, covered, verdict, findings, List.of());
    }

    private static String algorithm(Settings settings) {
        Method method = settings.method();
        if (method == Method.IPC1) {
            return "Remark 5.6";
        }
        boolean shifted = method.inertia() == Method.Inertia.SHIFT
                || (settings.perturbation() instanceof Pushes pushes
                        && (pushes.shift() > 0 || !pushes.kicks().isEmpty()));
        boolean first = method.update() == Method.Update.CORRECTION_I;
        return "Algorithm " + (shifted ? (first ? "4.2" : "4.6") : (first ? "3.1" : "3.7"));
    }

    /** A real solution of the VI near the run's answer. With noise, the true signal is not one. */
    private static Optional<double[]> solution(Problem problem, Result result) {
        if (problem instanceof PlaneProblem plane) {
            Point end = Point.of(result.answer());
            return plane.landscape()
                    .solutions()
                    .nearest(result.converged() ? end : plane.from())
                    .map(Point::toArray);
        }
        double[] from = result.converged() ? result.answer() : problem.start();
        Solver rough = new Solver(problem.inequality(), REFERENCE.with(Settings.MAX_ITERATIONS, 20));
        double tolerance = SOLVED * Vectors.norm(rough.solve(from).answer());
        Result reference = new Solver(problem.inequality(), REFERENCE.with(Settings.TOLERANCE, tolerance)).solve(from);
        Cancellation.check();
        return reference.converged() ? Optional.of(reference.answer()) : Optional.empty();
    }
}
