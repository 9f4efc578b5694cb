package viexplorer.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import viexplorer.experiment.Ghost;
import viexplorer.experiment.History;
import viexplorer.experiment.Job;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Run;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.problems.Region;
import viexplorer.solver.Method;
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
        LineChart chart = history(outcome, shownQuantity(outcome.setup()));
        return outcome.setup().find(ViewOptions.ZOOM).map(chart::showing).orElse(chart);
    }

    /** The chosen y axis, or the usual one where that does not apply. */
    public static Quantity shownQuantity(Setup setup) {
        List<Quantity> charted = Quantity.charted(setup);
        return charted.contains(setup.get(ViewOptions.Y_AXIS)) ? setup.get(ViewOptions.Y_AXIS) : charted.get(0);
    }

    public static LineChart history(Outcome outcome, Quantity quantity) {
        Setup setup = outcome.setup();
        Quantity along = setup.get(ViewOptions.X_AXIS).quantity();
        List<Curve> curves = new ArrayList<>();
        for (Method method : setup.methods().stream().filter(outcome::shows).toList()) {
            outcome.ghost()
                    .trace(method)
                    .map(Ghost.Trace::history)
                    .ifPresent(history -> curves.add(new Curve(
                            method.label() + ", pinned",
                            Pen.ghost(method),
                            history.column(along),
                            history.column(quantity),
                            false)));
        }
        List<Curve> calm = new ArrayList<>(curves);
        List<Curve> marks = new ArrayList<>();
        for (Lane lane : outcome.lanes().stream()
                .filter(lane ->
                        lane.run().isPresent() && outcome.shows(lane.job().method()))
                .toList()) {
            Run run = lane.run().orElseThrow();
            History history = run.history();
            Pen pen = penOf(lane, setup.focus());
            Curve curve = new Curve(name(run), pen, history.column(along), history.column(quantity));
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
                .orSaying(outcome.isBusy() ? "Solving…" : "The " + y.label() + " is 0 or does not apply throughout.");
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
        };
        List<Curve> curves = List.of(
                new Curve(check.method().label(), Pen.of(check.method()), k, promise.happened()),
                new Curve(rate ? "at most" : "at least", Pen.of(Ink.TEXT, 1.1), k, promise.promised()));
        LineChart chart = LineChart.of(
                        new ChartAxis(rate ? "steps t" : Quantity.ITERATION.label(), rate),
                        new ChartAxis(label, kind != Promise.Kind.RHO),
                        curves)
                .orSaying(promise.finding().detail());
        Region whole = chart.view();
        // From 0, so that the bound on ρ does not lie along the axis.
        return kind == Promise.Kind.RHO
                ? chart.showing(new Region(whole.left(), whole.right(), Math.min(0, whole.bottom()), whole.top()))
                : chart;
    }

    /** A curve of the last settings stands in faintly until its method has been started again. */
    private static Pen penOf(Lane lane, Method focus) {
        Job job = lane.job();
        Pen pen = job.method() == focus && !job.twin() ? Pen.of(job).wide(FOCUS_WIDTH) : Pen.of(job);
        return lane.state() == Lane.State.WAITING ? pen.faded(STAND_IN_OPACITY) : pen;
    }

    private static boolean hasDiverged(Run run) {
        return run.report()
                .filter(report -> report.result().status() == Status.DIVERGED)
                .isPresent();
    }

    /** A run's name in a legend, which says if its curve breaks off. */
    static String name(Run run) {
        Optional<Status> broken = run.report()
                .map(report -> report.result().status())
                .filter(status -> status == Status.DIVERGED || status == Status.FAILED);
        return run.job().label()
                + broken.map(status -> " (" + status.label() + ")").orElse("");
    }

    private static Curve part(Curve curve, int from, int to) {
        return new Curve(
                curve.name(),
                curve.pen(),
                Arrays.copyOfRange(curve.x(), from, to),
                Arrays.copyOfRange(curve.y(), from, to));
    }
}
