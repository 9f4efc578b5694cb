package viexplorer.experiment;

import java.util.List;
import java.util.Optional;
import viexplorer.base.Workers;
import viexplorer.problems.Problem;
import viexplorer.solver.Method;

/** An immutable snapshot of a setup and its runs: all that a figure or a table needs. */
public record Outcome(Setup setup, Problem problem, List<Lane> lanes, Ghost ghost) {
    /** Solves every job of a setup on all cores, and waits. */
    public static Outcome solve(Setup setup, Problems problems) {
        List<Job> jobs = Job.allOf(setup);
        Problem problem = problems.build(setup);
        jobs.forEach(job -> job.check(problem));
        List<Lane> lanes = Workers.map(
                jobs, job -> new Lane(job, Optional.of(Run.solve(problem, job, growing -> {})), Lane.State.ENDED));
        return new Outcome(setup, problem, lanes, Ghost.NONE);
    }

    public static Outcome solve(Setup setup) {
        return solve(setup, new Problems());
    }

    /** The same runs, shown another way. */
    public Outcome viewedAs(Setup view) {
        return new Outcome(view, problem, lanes, ghost);
    }

    public Outcome with(Ghost pinned) {
        return new Outcome(setup, problem, lanes, pinned);
    }

    public boolean isBusy() {
        return lanes.stream().anyMatch(Lane::isBusy);
    }

    public List<Run> runs() {
        return lanes.stream().flatMap(lane -> lane.run().stream()).toList();
    }

    public Lane lane(Method method) {
        return lanes.stream()
                .filter(lane -> lane.job().method() == method)
                .findFirst()
                .orElseThrow();
    }

    public Optional<Run> focus() {
        return lane(setup.focus()).run();
    }

    public boolean isStepwise() {
        return setup.get(ViewOptions.MODE) == ViewOptions.Mode.STEP;
    }

    /** Step mode shows the method in focus alone. */
    public boolean shows(Method method) {
        return !isStepwise() || method == setup.focus();
    }

    /** Where the timeline ends: at the last step of the method in focus, or the end of the longest run. */
    public int lastK() {
        return isStepwise()
                ? focus().map(run -> Math.max(0, run.iterations() - 1)).orElse(0)
                : runs().stream().mapToInt(Run::iterations).max().orElse(0);
    }

    /** Where the timeline stands; between whole numbers, a race is on its way to the next iterate. */
    public double position() {
        return Math.min(lastK(), setup.find(ViewOptions.K).orElse(isStepwise() ? 0 : Double.POSITIVE_INFINITY));
    }

    public int k() {
        return (int) position();
    }

    /** Whether the timeline is on one iterate, and not on the answers. */
    public boolean showsAnIterate() {
        return isStepwise() || setup.isSet(ViewOptions.K);
    }

    /** What the timeline shows of a run: exactly xᵏ, or the answer. This can be slow. */
    public double[] shown(Run run) {
        return showsAnIterate() ? run.iterate(k()) : run.latest();
    }
}
