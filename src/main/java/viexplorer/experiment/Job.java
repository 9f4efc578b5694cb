package viexplorer.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import viexplorer.problems.Problem;
import viexplorer.problems.SecondObjective;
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
        Optional<SecondObjective> phi = PerturbationOptions.secondObjective(setup)
                .filter(any -> PerturbationOptions.takesPerturbations(method));
        return new Job(MethodOptions.settings(setup, method).with(Pushes.of(setup, method)), phi, false);
    }

    /** A job for each chosen method, and a twin after each that is perturbed. */
    public static List<Job> allOf(Setup setup) {
        List<Job> jobs = new ArrayList<>();
        for (Method method : setup.methods()) {
            Job job = of(setup, method);
            jobs.add(job);
            if (job.settings.perturbation().largestFrom(0) > 0) {
                jobs.add(new Job(job.settings.with(Perturbation.NONE), job.phi, true));
            }
        }
        return jobs;
    }

    public Method method() {
        return settings.method();
    }

    public String label() {
        return method().label() + (twin ? ", unperturbed" : "");
    }

    /** Refuses a job that does not suit the problem. */
    public void check(Problem problem) {
        new Solver(problem.inequality(), settings).check(problem.start().length);
    }

    /** Solves without keeping a history. */
    public Result solve(Problem problem) {
        return new Solver(problem.inequality(), settings).solve(problem.start());
    }

    /** Whether a run of one may stand in for a run of the other until that is ready. */
    boolean sharesALaneWith(Job other) {
        return method() == other.method() && twin == other.twin;
    }
}
