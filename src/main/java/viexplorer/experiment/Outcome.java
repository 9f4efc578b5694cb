package viexplorer.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import viexplorer.base.Workers;
import viexplorer.problems.Problem;
import viexplorer.solver.Method;

/** An immutable snapshot of a setup and its runs: all that a figure or a table needs. */
public record Outcome(Setup setup, Problem problem, List<Lane> lanes, Ghost ghost, List<Plan.Skipped> skipped) {
    public Outcome(Setup setup, Problem problem, List<Lane> lanes, Ghost ghost) {
        this(setup, problem, lanes, ghost, List.of());
    }

    /** Solves every job of a setup on all cores, and waits. */
    public static Outcome solve(Setup setup, Problems problems) {
        Plan plan = Plan.of(setup, problems).withoutMistakes();
        List<Lane> lanes = Workers.map(
                plan.entries(),
                entry -> entry.lane()
                        .at(
                                Lane.State.ENDED,
                                Optional.of(
                                        Run.solve(entry.problem(), entry.lane().job(), setup.yAxis(), growing -> {}))));
        Outcome outcome = new Outcome(setup, plan.problem(), lanes, Ghost.NONE, plan.skipped());
        return setup.get(ViewOptions.X_AXIS) == ViewOptions.Abscissa.TIME ? outcome.timed() : outcome;
    }

    public static Outcome solve(Setup setup) {
        return solve(setup, new Problems());
    }

    /** The same runs, shown another way. */
    public Outcome viewedAs(Setup view) {
        return new Outcome(view, problem, lanes, ghost, skipped);
    }

    public Outcome with(Ghost pinned) {
        return new Outcome(setup, problem, lanes, pinned, skipped);
    }

    /** The same outcome with a {@linkplain Run#isTimed fair time} for every run that has ended. This can be slow. */
    public Outcome timed() {
        Map<Run, Run> timed = Stopwatch.timed(runs());
        return new Outcome(
                setup,
                problem,
                lanes.stream()
                        .map(lane -> lane.at(lane.state(), lane.run().map(run -> timed.getOrDefault(run, run))))
                        .toList(),
                ghost,
                skipped);
    }

    public boolean isBusy() {
        return lanes.stream().anyMatch(Lane::isBusy);
    }

    public List<Run> runs() {
        return lanes.stream().flatMap(lane -> lane.run().stream()).toList();
    }

    public Lane lane(Method method) {
        return lane(method.id())
                .or(() -> lanes.stream()
                        .filter(lane -> lane.job().algorithm().equals(method))
                        .findFirst())
                .orElseThrow();
    }

    /** The lane of the curve with this key; empty where the curve is hidden or skipped. */
    public Optional<Lane> lane(String key) {
        return lanes.stream().filter(lane -> lane.variant().key().equals(key)).findFirst();
    }

    /** The lane of the curve in focus, or the last curve's where that was skipped. */
    public Lane focused() {
        return lane(setup.focused().key())
                .or(() -> lane(lanes.get(lanes.size() - 1).variant().key()))
                .orElseThrow();
    }

    public Optional<Run> focus() {
        return focused().run();
    }

    public boolean isStepwise() {
        return setup.get(ViewOptions.MODE) == ViewOptions.Mode.STEP;
    }

    /** Step mode shows the method in focus alone. */
    public boolean shows(Method method) {
        return !isStepwise() || method.equals(focused().job().algorithm());
    }

    /** Step mode shows the curve in focus alone. */
    public boolean shows(Lane lane) {
        return !isStepwise() || lane.variant().key().equals(focused().variant().key());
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
