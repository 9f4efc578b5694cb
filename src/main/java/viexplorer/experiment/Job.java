package viexplorer.experiment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.problems.Problem;
import viexplorer.problems.SecondObjective;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Method;
import viexplorer.solver.Perturbation;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;

/**
 * One run to be made. Equal jobs give equal runs on the same problem.
 *
 * @param phi a second objective to record along the run
 * @param twin whether this is the unperturbed run that is drawn beside a perturbed one
 */
public record Job(Settings settings, Optional<SecondObjective> phi, boolean twin) {
    public static Job of(Setup setup, Method method) {
        return of(setup, Variant.of(method));
    }

    /** The run of a curve, on the problem of {@code variant.appliedTo(setup)}. */
    public static Job of(Setup setup, Variant variant) {
        Setup own = variant.appliedTo(setup);
        Optional<SecondObjective> phi = PerturbationOptions.secondObjective(own)
                .filter(any -> PerturbationOptions.takesPerturbations(variant.algorithm()));
        return new Job(MethodOptions.settings(own, variant).with(Pushes.of(own, variant)), phi, false);
    }

    /** A job for each curve in view, and a twin after each that is perturbed. */
    public static List<Job> allOf(Setup setup) {
        return setup.shownVariants().stream()
                .flatMap(variant -> of(setup, variant).withTwin())
                .toList();
    }

    Stream<Job> withTwin() {
        return settings.perturbation().largestFrom(0) > 0
                ? Stream.of(this, new Job(settings.with(Perturbation.NONE), phi, true))
                : Stream.of(this);
    }

    public Algorithm algorithm() {
        return settings.algorithm();
    }

    /** The algorithm, which must be a built-in method. */
    public Method method() {
        return settings.method();
    }

    public String label() {
        return algorithm().label() + (twin ? ", unperturbed" : "");
    }

    /** Refuses a job that does not suit the problem. */
    public void check(Problem problem) {
        new Solver(problem.inequality(), settings).check(problem.start().length);
        // What needs L is worked out now, so that it can refuse the job and takes none of the run's time.
        algorithm().noteOn(problem.inequality(), settings, problem.start());
    }

    /** Solves without keeping a history. */
    public Result solve(Problem problem) {
        return new Solver(problem.inequality(), settings).solve(problem.start());
    }
}
