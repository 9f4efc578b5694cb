package viexplorer.figures;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.experiment.FigureOptions;
import viexplorer.experiment.Ghost;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Run;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Source;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.internal.chart.ChartFigure;
import viexplorer.figures.internal.chart.ChartSpec;
import viexplorer.figures.internal.chart.PanelGrid;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.RunLooks;
import viexplorer.figures.internal.draw.Ticks;
import viexplorer.io.Sheet;
import viexplorer.problems.Measurements;
import viexplorer.problems.Point;
import viexplorer.problems.Problem;
import viexplorer.problems.Recovery;
import viexplorer.problems.Region;
import viexplorer.problems.Regression;
import viexplorer.solver.Vectors;

/** The recovered signal over the true one, for the curve in focus or for all in a grid. */
public final class SignalFigure implements ChartFigure {
    private static final double ROOM_FOR_A_VALUE = 48;

    /** About what the axes' titles and ticks and the legend take of the width and of the height. */
    private static final double MARGIN = 56;

    private final List<SignalPanel> panels;
    private final List<String> names;
    private final SignalPanel.Form form;
    private final double[] intercepts;
    private final Region view;

    /** Replays the runs to the timeline's iterate, which can be slow. */
    public SignalFigure(Outcome outcome) {
        Setup setup = outcome.setup();
        Measurements data = ((Recovery) outcome.problem()).data();
        names = namesOf(outcome.problem());
        boolean asSignal =
                setup.source() == Source.SIGNAL && setup.get(ViewOptions.DOMAIN) == ViewOptions.Domain.SIGNAL;
        form = asSignal ? SignalPanel.Form.LINE : names.isEmpty() ? SignalPanel.Form.STEMS : SignalPanel.Form.BARS;
        int n = data.a().columns();
        List<Lane> lanes = lanes(outcome);
        panels = new ArrayList<>();
        intercepts = new double[lanes.size()];
        for (Lane lane : lanes) {
            Optional<Run> run = lane.run()
                    .filter(found -> form == SignalPanel.Form.STEMS
                            || (found.latest().length == n
                                    && namesOf(found.problem()).equals(names)));
            // While a run is awaited, the one before it is shown over its own truth, or every spike would look missed.
            Recovery problem = (Recovery) run.map(Run::problem).orElse(outcome.problem());
            UnaryOperator<double[]> shown = asSignal ? problem.data().basis()::synthesise : UnaryOperator.identity();
            Optional<double[]> x = run.map(found -> form != SignalPanel.Form.BARS
                            || outcome.showsAnIterate()
                            || found.report().isEmpty()
                    ? outcome.shown(found)
                    : problem.tidied(found.latest()));
            String state = run.map(found -> outcome.showsAnIterate() && lane.state() != Lane.State.WAITING
                            ? "k = " + Math.min(outcome.k(), found.iterations())
                            : caveat(lane))
                    .orElse(lane.status());
            Optional<double[]> ghost =
                    RunLooks.ghost(outcome, lane).map(Ghost.Trace::answer).filter(answer -> answer.length == n);
            Optional<Regression> table = problem.data().regression();
            intercepts[panels.size()] =
                    x.flatMap(values -> table.map(fit -> fit.intercept(values))).orElse(Double.NaN);
            panels.add(new SignalPanel(
                    RunLooks.plain(outcome, lane),
                    state,
                    x.map(shown).orElse(new double[0]),
                    problem.data().truth().map(shown).orElse(new double[0]),
                    ghost.map(shown).orElse(new double[0]),
                    x.flatMap(values -> table.map(fit -> fit.coefficients(values)))
                            .orElse(new double[0])));
        }
        view = setup.find(ViewOptions.SIGNAL_ZOOM).orElseGet(this::whole);
    }

    private SignalFigure(SignalFigure other, Region view) {
        panels = other.panels;
        names = other.names;
        form = other.form;
        intercepts = other.intercepts;
        this.view = view;
    }

    /** The runs that have a panel. */
    static List<Lane> lanes(Outcome outcome) {
        return outcome.setup().get(ViewOptions.LAYOUT) == ViewOptions.Layout.GRID
                ? outcome.lanes()
                : List.of(outcome.focused());
    }

    @Override
    public Region view() {
        return view;
    }

    @Override
    public SignalFigure showing(Region region) {
        return new SignalFigure(this, region);
    }

    @Override
    public Map<String, String> curveLabels() {
        return CurveLook.labels(panels.stream().map(SignalPanel::look).toList());
    }

    @Override
    public ChartSpec spec(double width, double height, Style style) {
        double wide =
                Math.max(1, width - (style.formatting().legend() == FigureOptions.LegendPlace.RIGHT ? 3 : 1) * MARGIN);
        double high = Math.max(1, height - MARGIN);
        int columns = columnsFor(wide, high);
        Axes axes = new Axes(
                view,
                new Rectangle2D.Double(
                        0,
                        0,
                        wide / columns,
                        Math.max(12, high / Math.ceil((double) panels.size() / columns) - PanelGrid.HEADING)));
        UnaryOperator<CurveLook> styled =
                CurveLook.styler(panels.stream().map(SignalPanel::look).toList(), style.lighting(""));
        SignalPanel first = panels.get(0);
        List<Ink> inks = panels.stream()
                .map(panel -> styled.apply(panel.look()).pen().ink())
                .distinct()
                .toList();
        Ink ink = inks.size() == 1 ? inks.get(0) : Ink.TEXT;
        boolean withValues =
                panels.size() == 1 && first.inOwnUnits().length > 0 && wide > ROOM_FOR_A_VALUE * view.width();
        return new ChartSpec(
                new ChartSpec.Page(width, height, style),
                new ChartAxis(
                        switch (form) {
                            case STEMS -> "entry i";
                            case LINE -> "sample";
                            case BARS -> "predictor";
                        },
                        false),
                new ChartAxis(form == SignalPanel.Form.BARS ? "coefficient" : "value", false),
                view,
                panels.stream()
                        .map(panel -> panel.panel(styled.apply(panel.look()), form, axes))
                        .toList(),
                columns,
                form == SignalPanel.Form.LINE ? SignalPanel.legendLines(ink) : List.of(),
                symbols(ink, axes, withValues),
                Optional.of(new ChartSpec.Entries(names, withValues ? first.inOwnUnits() : new double[0], sizes())));
    }

    @Override
    public Optional<Hover> hover(Point screen, int panel, Axes axes) {
        return panels.get(panel)
                .hover(
                        screen,
                        axes,
                        form,
                        i -> names.isEmpty()
                                ? (form == SignalPanel.Form.LINE ? "sample " : "entry ") + (i + 1)
                                : names.get(i));
    }

    @Override
    public Sheet data() {
        Map<String, double[]> columns = new LinkedHashMap<>();
        Map<String, Double> constants = new HashMap<>();
        columns.put("truth", panels.get(0).truth());
        for (int i = 0; i < panels.size(); i++) {
            SignalPanel panel = panels.get(i);
            String name = panel.look().name()
                    + (columns.containsKey(panel.look().name())
                            ? " (" + panel.look().key() + ")"
                            : "");
            String inUnits = name + " in the table's units";
            columns.put(name, panel.x());
            columns.put(inUnits, panel.inOwnUnits());
            constants.put(inUnits, intercepts[i]);
        }
        int n = length();
        columns.values().removeIf(column -> column.length != n);
        List<List<Object>> rows = new ArrayList<>();
        IntStream.range(0, n)
                .forEach(i -> rows.add(row(
                        names.isEmpty() ? i + 1 : names.get(i),
                        columns.values().stream().map(column -> column[i]))));
        if (!names.isEmpty()) {
            rows.add(row(
                    "(intercept)",
                    columns.keySet().stream().map(column -> constants.getOrDefault(column, Double.NaN))));
        }
        return new Sheet(
                Stream.concat(Stream.of(names.isEmpty() ? "index" : "name"), columns.keySet().stream())
                        .toList(),
                rows);
    }

    private static List<String> namesOf(Problem problem) {
        return ((Recovery) problem).data().regression().map(Regression::names).orElse(List.of());
    }

    private static List<Object> row(Object name, Stream<Double> values) {
        return Stream.<Object>concat(Stream.of(name), values).toList();
    }

    private List<ChartSpec.Symbol> symbols(Ink ink, Axes axes, boolean withValues) {
        List<ChartSpec.Symbol> symbols = new ArrayList<>();
        if (form == SignalPanel.Form.BARS) {
            symbols.add(new ChartSpec.Symbol(
                    "coefficients of the scaled columns" + (withValues ? "; below, in the table's units" : ""),
                    Pen.of(ink, 1).marked(FigureOptions.Marker.FILLED_SQUARE),
                    5));
        } else if (form == SignalPanel.Form.STEMS && panels.get(0).truth().length > 0) {
            symbols.addAll(
                    SignalPanel.legendMarks(ink, panels.stream().anyMatch(panel -> panel.hasCrowdedCrosses(axes))));
        }
        if (panels.get(0).ghost().length > 0) {
            symbols.add(SignalPanel.ghostMark(ink));
        }
        return symbols;
    }

    /** What keeps the point on show from passing for an answer to the present settings. */
    private static String caveat(Lane lane) {
        if (lane.state() == Lane.State.WAITING) {
            return "earlier settings";
        }
        return lane.report().filter(report -> report.result().converged()).isPresent() ? "" : lane.status();
    }

    private int length() {
        return Math.max(
                names.size(),
                panels.stream()
                        .mapToInt(panel -> Math.max(panel.x().length, panel.truth().length))
                        .max()
                        .orElse(0));
    }

    /** The largest that each named entry is in any panel. */
    private double[] sizes() {
        return IntStream.range(0, names.size())
                .mapToDouble(i -> panels.stream()
                        .mapToDouble(panel -> i < panel.x().length ? Math.abs(panel.x()[i]) : 0)
                        .max()
                        .orElse(0))
                .toArray();
    }

    /** The count that makes panels nearest to about three times as wide as high. */
    private int columnsFor(double width, double height) {
        return IntStream.rangeClosed(1, Math.min(6, panels.size()))
                .boxed()
                .min(Comparator.comparingDouble(columns -> Math.abs(Math.log(width
                        / columns
                        / Math.max(1, height / Math.ceil((double) panels.size() / columns))
                        / 2.8))))
                .orElse(1);
    }

    /** Scaled to the truth where there is one, so that the axis holds still while the answer changes. */
    private Region whole() {
        boolean byTruth = Vectors.normMax(panels.get(0).truth()) > 0;
        DoubleSummaryStatistics values = panels.stream()
                .flatMapToDouble(panel -> Arrays.stream(byTruth ? panel.truth() : panel.x()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = Math.min(0, values.getMin());
        double high = Math.max(0, values.getMax());
        double step = Ticks.roundUp(high > low ? (high - low) / 8 : 1);
        double air = step / 2;
        return new Region(
                0.5 - length() / 200.0,
                Math.max(1, length()) + 0.5 + length() / 200.0,
                step * Math.floor(low / step) - air,
                step * Math.ceil(high / step) + air);
    }
}
