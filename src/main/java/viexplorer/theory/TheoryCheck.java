package viexplorer.theory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Job;
import viexplorer.problems.FieldFacts;
import viexplorer.problems.Problem;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.Method;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;
import viexplorer.solver.Status;
import viexplorer.solver.Stepper;
import viexplorer.solver.Vectors;
import viexplorer.solver.internal.WorkingMemory;

/**
 * The theory set against one run, which is replayed step by step for the purpose.
 *
 * @param covered whether one of the paper's theorems promises that this run converges: all that it assumes holds, and
 *     nothing that it promises failed
 * @param promises empty where only the assumptions were asked for
 */
public record TheoryCheck(
        Algorithm algorithm, boolean covered, String verdict, List<Finding> assumptions, List<Promise> promises) {
    public TheoryCheck(
            Method method, boolean covered, String verdict, List<Finding> assumptions, List<Promise> promises) {
        this((Algorithm) method, covered, verdict, assumptions, promises);
    }

    /** The assumptions and the promises. The promises need a solution, which can take a solve of its own. */
    public static TheoryCheck of(Problem problem, Job job, Result result) {
        return check(problem, job, result, true);
    }

    /**
     * The verdict and the assumptions. Where those are proved, the promises follow from them and no x* is sought;
     * elsewhere a promise that fails still counts in the verdict.
     */
    public static TheoryCheck ofAssumptions(Problem problem, Job job, Result result) {
        TheoryCheck check = check(problem, job, result, false);
        return new TheoryCheck(check.algorithm, check.covered, check.verdict, check.assumptions, List.of());
    }

    /** The algorithm, which must be a built-in method. */
    public Method method() {
        return Method.of(algorithm);
    }

    /** The assumptions, with those on the problem first, and then the promises. */
    public List<Finding> findings() {
        return Stream.concat(
                        assumptions.stream()
                                .sorted(Comparator.comparing(
                                        finding -> !Assumptions.OF_THE_PROBLEM.contains(finding.id()))),
                        promises.stream().map(Promise::finding))
                .toList();
    }

    public Finding finding(String id) {
        return findings().stream()
                .filter(finding -> finding.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "The theory check has nothing named " + BadInputException.quote(id) + "."));
    }

    private static TheoryCheck check(Problem problem, Job job, Result result, boolean inFull) {
        // The copy of each step takes half as much again as the run did.
        return WorkingMemory.inTurn(result.answer().length / 2 * 3, () -> replay(problem, job, result, inFull));
    }

    private static TheoryCheck replay(Problem problem, Job job, Result result, boolean inFull) {
        FieldFacts facts = problem.facts();
        Settings settings = job.settings();
        Finding solvable = Solutions.existence(problem, facts, result);
        if (!(job.algorithm() instanceof Method method) || settings.keepsInside()) {
            List<Promise> promises = new ArrayList<>(Promises.notMade());
            if (inFull) {
                promises.add(
                        Approach.of(problem, settings, result.iterations(), Solutions.near(problem, facts, result)));
            }
            return new TheoryCheck(
                    job.algorithm(),
                    false,
                    "No theorem is claimed for " + job.label() + (settings.keepsInside() ? " with w kept inside C" : "")
                            + ", which is not one of the paper's methods.",
                    Assumptions.ofTheProblem(facts, solvable),
                    promises);
        }
        boolean measured = method.contracts() && (inFull || !facts.isProved());
        Assumptions assumptions = new Assumptions(facts, settings);
        Promises promises =
                new Promises(problem, settings, measured ? Solutions.near(problem, facts, result) : Optional.empty());
        Stepper stepper = new Stepper(problem.inequality(), settings, Checkpoint.start(problem.start()));
        double startLength = Vectors.norm(problem.start());
        while (stepper.k() < result.iterations()) {
            stepper.advance();
            Observed seen = Observed.of(stepper.lastStep(), problem.inequality(), startLength);
            assumptions.watch(seen);
            promises.watch(seen);
        }
        List<Finding> assumed = assumptions.findings(solvable);
        List<Promise> promised = promises.promises();
        if (!method.contracts()) {
            return new TheoryCheck(
                    method, false, "The paper's theorems are not about " + method.label() + ".", assumed, promised);
        }
        Optional<String> objection = objection(assumed, promised, result.status());
        String verdict = objection
                .map(why -> "No theorem covers this run of " + method.label() + ": " + why)
                .orElseGet(() -> "A theorem covers this run of " + method.label() + " (" + assumptions.theorem()
                        + "): it converges" + (result.converged() ? "" : " in the limit")
                        + (facts.isProved() ? "." : ", if F is as sampling suggests."));
        return new TheoryCheck(method, objection.isEmpty(), verdict, assumed, promised);
    }

    /** The plainest reason why the run is not covered, if there is one. */
    private static Optional<String> objection(List<Finding> assumptions, List<Promise> promises, Status status) {
        List<Finding> promised = promises.stream().map(Promise::finding).toList();
        return naming(assumptions, Finding.Verdict.FAILS, " fails.", " fail.")
                .or(() -> Optional.of("F is not defined and Lipschitz where it went.")
                        .filter(any -> status == Status.FAILED))
                .or(() -> naming(assumptions, Finding.Verdict.UNKNOWN, " is not known.", " are not known."))
                .or(() -> naming(
                        promised,
                        Finding.Verdict.FAILS,
                        " fails, so an assumption must too.",
                        " fail, so an assumption must too."))
                .or(() -> Optional.of("it diverged, so an assumption must fail.")
                        .filter(any -> status == Status.DIVERGED));
    }

    private static Optional<String> naming(
            List<Finding> findings, Finding.Verdict verdict, String one, String several) {
        List<String> names = findings.stream()
                .filter(finding -> finding.verdict() == verdict)
                .map(finding -> "“" + finding.name() + "”")
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join(" and ", names) + (names.size() == 1 ? one : several));
    }
}
