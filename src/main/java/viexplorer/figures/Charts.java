package viexplorer.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import viexplorer.experiment.Ghost;
import viexplorer.experiment.History;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Run;
import viexplorer.experiment.Scalar;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.RunLooks;
import viexplorer.problems.Region;
import viexplorer.solver.Status;
import viexplorer.theory.Promise;
import viexplorer.theory.TheoryCheck;

/** The line charts of runs and of their theory. */
public final class Charts {
    private static final double FOCUS_WIDTH = 2.4;
    private static final double STAND_IN_OPACITY = 0.35;
    /** How far above the other curves a blow-up is followed. */
    private static final double DECADES_OF_BLOW_UP = 3;

    /** How many times wider a chart must be than the converged runs need, before it is cut. */
    private static final double STRAGGLING = 10;

    private Charts() {}

    /** The chart that the setup asks for. */
    public static LineChart convergence(Outcome outcome) {
        LineChart chart = history(outcome, outcome.setup().yAxis());
        return outcome.setup().find(ViewOptions.ZOOM).map(chart::showing).orElse(chart);
    }

    /**
     * The chosen y axis, or the usual one where that does not apply.
     *
     * @deprecated use {@link Setup#yAxis}, which can also be one of the problem's own readings
     */
    @Deprecated
    public static Quantity shownQuantity(Setup setup) {
        List<Quantity> charted = Quantity.charted(setup);
        return charted.contains(setup.get(ViewOptions.Y_AXIS)) ? setup.get(ViewOptions.Y_AXIS) : charted.get(0);
    }

    public static LineChart history(Outcome outcome, Quantity quantity) {
        return history(outcome, (Scalar) quantity);
    }

    /** A curve for each run that is shown. */
    public static LineChart history(Outcome outcome, Scalar quantity) {
        Setup setup = outcome.setup();
        Quantity along = setup.get(ViewOptions.X_AXIS).quantity();
        List<Lane> lanes = outcome.lanes().stream().filter(outcome::shows).toList();
        List<Curve> curves = new ArrayList<>();
        for (Lane lane : lanes) {
            RunLooks.ghost(outcome, lane)
                    .map(Ghost.Trace::history)
                    .ifPresent(history -> curves.add(new Curve(
                            lane.label() + ", pinned",
                            Pen.of(setup, lane).ghost(),
                            history.column(along),
                            history.column(quantity),
                            false)));
        }
        List<Curve> calm = new ArrayList<>(curves);
        List<Curve> marks = new ArrayList<>();
        for (Lane lane : lanes.stream()
                .filter(lane -> lane.run()
                        .filter(run -> along != Quantity.SECONDS || run.isTimed())
                        .isPresent())
                .toList()) {
            Run run = lane.run().orElseThrow();
            History history = run.history();
            Curve curve = lookOf(outcome, lane).through(history.column(along), history.column(quantity));
            curves.add(curve);
            calm.add(hasDiverged(run) ? part(curve, 0, Math.min(2, history.rows())) : curve);
            if (outcome.showsAnIterate()) {
                int row = history.rowOf(outcome.k());
                marks.add(part(curve, row, row + 1));
            }
        }
        ChartAxis x = new ChartAxis(along.label(), false);
        ChartAxis y = new ChartAxis(quantity.labelIn(setup, outcome.problem()), quantity.isLogarithmic());
        LineChart chart = LineChart.of(x, y, curves)
                .marked(marks, outcome.showsAnIterate() && along == Quantity.ITERATION ? outcome.k() : Double.NaN)
                .orSaying(
                        outcome.isBusy()
                                ? "Solving…"
                                : curves.isEmpty() && along == Quantity.SECONDS
                                        ? "Timing the runs, one at a time…"
                                        : "The " + y.label() + " is 0 or does not apply throughout.");
        if (y.logarithmic() && outcome.runs().stream().anyMatch(Charts::hasDiverged)) {
            Region others = LineChart.extent(x, y, calm);
            return chart.showing(new Region(
                    chart.view().left(), chart.view().right(), others.bottom(), others.top() + DECADES_OF_BLOW_UP));
        }
        return setup.isPlane() && along == Quantity.ITERATION ? withoutStragglers(chart, outcome) : chart;
    }

    /** Where the run in focus converged, one that goes on to the limit must not press it against the axis. */
    private static LineChart withoutStragglers(LineChart chart, Outcome outcome) {
        int longest = outcome.runs().stream()
                .filter(Charts::hasConverged)
                .mapToInt(Run::iterations)
                .max()
                .orElse(0);
        double reach = Math.max(20, 2.0 * longest);
        Region whole = chart.view();
        return outcome.focus().filter(Charts::hasConverged).isPresent() && whole.right() > STRAGGLING * reach
                ? chart.showing(new Region(whole.left(), reach, whole.bottom(), whole.top()))
                : chart;
    }

    private static boolean hasConverged(Run run) {
        return run.report().filter(report -> report.result().converged()).isPresent();
    }

    /** What happened, over or under what the theorem promised. */
    public static LineChart promise(TheoryCheck check, Promise.Kind kind) {
        return promise(
                check,
                kind,
                new CurveLook(check.algorithm().id(), check.algorithm().label(), "", Pen.of(check.algorithm())));
    }

    /** As {@link #promise(TheoryCheck, Promise.Kind)}, with the name and pen of the outcome's curve in focus. */
    public static LineChart promise(TheoryCheck check, Promise.Kind kind, Outcome outcome) {
        return promise(check, kind, RunLooks.plain(outcome, outcome.focused()));
    }

    private static LineChart promise(TheoryCheck check, Promise.Kind kind, CurveLook look) {
        Promise promise = check.promises().stream()
                .filter(made -> made.kind() == kind)
                .findFirst()
                .orElseThrow();
        boolean rate = kind == Promise.Kind.RATE;
        double[] k =
                Arrays.stream(promise.k()).map(step -> rate ? step + 1 : step).toArray();
        String label = switch (kind) {
            case RHO -> "length ρ";
            case CONTRACTION -> "fall in ‖x − x*‖²";
            case RATE -> "averaged gap";
            case DISTANCE -> "new ‖x − x*‖ over old";
        };
        List<Curve> curves = List.of(
                look.through(k, promise.happened()),
                new Curve(
                        kind == Promise.Kind.DISTANCE ? "no nearer" : rate ? "at most" : "at least",
                        Pen.of(Ink.MUTED, 1.1),
                        k,
                        promise.promised()));
        LineChart chart = LineChart.of(
                        new ChartAxis(rate ? "steps t" : Quantity.ITERATION.label(), rate),
                        new ChartAxis(label, rate || kind == Promise.Kind.CONTRACTION),
                        curves)
                .orSaying(promise.finding().detail());
        Region whole = chart.view();
        // From 0, so that the bound on ρ does not lie along the axis.
        return kind == Promise.Kind.RHO
                ? chart.showing(new Region(whole.left(), whole.right(), Math.min(0, whole.bottom()), whole.top()))
                : chart;
    }

    /** A curve of the last settings stands in faintly until its method has been started again. */
    private static CurveLook lookOf(Outcome outcome, Lane lane) {
        CurveLook look = RunLooks.of(outcome, lane);
        Pen pen = RunLooks.isInFocus(outcome, lane) ? look.pen().wide(FOCUS_WIDTH) : look.pen();
        return look.with(lane.state() == Lane.State.WAITING ? pen.faded(STAND_IN_OPACITY) : pen);
    }

    private static boolean hasDiverged(Run run) {
        return run.report()
                .filter(report -> report.result().status() == Status.DIVERGED)
                .isPresent();
    }

    private static Curve part(Curve curve, int from, int to) {
        return curve.look().through(Arrays.copyOfRange(curve.x(), from, to), Arrays.copyOfRange(curve.y(), from, to));
    }
}
