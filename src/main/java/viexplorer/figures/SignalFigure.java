package viexplorer.figures;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.experiment.Ghost;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Run;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Source;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.Ticks;
import viexplorer.io.Sheet;
import viexplorer.problems.Measurements;
import viexplorer.problems.Point;
import viexplorer.problems.Recovery;
import viexplorer.problems.Region;
import viexplorer.problems.Regression;
import viexplorer.solver.Vectors;

/** The recovered signal over the true one, for the method in focus or for all in a grid. */
public final class SignalFigure implements Figure {
    private static final double LEFT = 46;
    private static final double TITLE = 17;
    private static final double BELOW = 20;
    private static final double MARGIN = 10;
    private static final double ROOM_FOR_A_VALUE = 44;

    private final List<SignalPanel> panels = new ArrayList<>();
    private final List<String> names;
    private final SignalPanel.Form form;

    /** Replays the runs to the timeline's iterate, which can be slow. */
    public SignalFigure(Outcome outcome) {
        Setup setup = outcome.setup();
        Measurements data = ((Recovery) outcome.problem()).data();
        names = data.regression().map(Regression::names).orElse(List.of());
        boolean asSignal =
                setup.source() == Source.SIGNAL && setup.get(ViewOptions.DOMAIN) == ViewOptions.Domain.SIGNAL;
        form = asSignal ? SignalPanel.Form.LINE : names.isEmpty() ? SignalPanel.Form.STEMS : SignalPanel.Form.BARS;
        UnaryOperator<double[]> shown = asSignal ? data.basis()::synthesise : UnaryOperator.identity();
        boolean grid = setup.get(ViewOptions.LAYOUT) == ViewOptions.Layout.GRID;
        int n = data.a().columns();
        for (Lane lane : grid ? outcome.lanes() : List.of(outcome.lane(setup.focus()))) {
            Optional<Run> run =
                    lane.run().filter(found -> found.latest().length == n || (!asSignal && names.isEmpty()));
            // While a run is awaited, the one before it is shown over its own truth, or every spike would look missed.
            Recovery problem = (Recovery) run.map(Run::problem).orElse(outcome.problem());
            Optional<double[]> x = run.map(outcome::shown);
            String state = run.map(found -> outcome.showsAnIterate() && lane.state() != Lane.State.WAITING
                            ? "k = " + Math.min(outcome.k(), found.iterations())
                            : caveat(lane))
                    .orElse(lane.status());
            Optional<double[]> ghost = outcome.ghost()
                    .trace(lane.job().method())
                    .map(Ghost.Trace::answer)
                    .filter(answer -> answer.length == n);
            panels.add(new SignalPanel(
                    lane.job(),
                    state,
                    x.map(shown).orElse(new double[0]),
                    problem.data().truth().map(shown).orElse(new double[0]),
                    ghost.map(shown).orElse(new double[0]),
                    x.flatMap(values -> problem.data().regression().map(table -> table.coefficients(values)))
                            .orElse(new double[0])));
        }
    }

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        Painter painter = new Painter(g, style);
        double top = 2
                + panels.get(0)
                        .legend(
                                painter,
                                form,
                                panels.size() == 1,
                                panels.size() == 1 && width - LEFT - MARGIN > ROOM_FOR_A_VALUE * 1.01 * length())
                        .draw(LEFT, 2, width - LEFT - MARGIN);
        int columns = columnsFor(width, height - top);
        int rows = (panels.size() + columns - 1) / columns;
        double below = form == SignalPanel.Form.BARS && rows == 1 ? BELOW + 14 : BELOW;
        double cellWidth = (width - LEFT) / columns;
        double cellHeight = (height - top - below) / rows;
        Region region = region();
        for (int i = 0; i < panels.size(); i++) {
            int row = i / columns;
            Rectangle2D frame = new Rectangle2D.Double(
                    LEFT + i % columns * cellWidth,
                    top + row * cellHeight + TITLE,
                    Math.max(1, cellWidth - MARGIN),
                    Math.max(1, cellHeight - TITLE - 2));
            Axes axes = new Axes(region, frame);
            panels.get(i).draw(painter, axes, form);
            if (i % columns == 0) {
                axes.drawYTicks(painter, Math.max(18, frame.getHeight() / 10), LEFT - 8);
            }
            if (i + columns >= panels.size() && row == rows - 1) {
                labelEntries(painter, axes, panels.get(i), rows == 1);
            }
        }
    }

    @Override
    public Sheet data() {
        Map<String, double[]> columns = new LinkedHashMap<>();
        columns.put("truth", panels.get(0).truth());
        for (SignalPanel panel : panels) {
            columns.put(panel.job().label(), panel.x());
            columns.put(panel.job().label() + " in the table's units", panel.inOwnUnits());
        }
        int n = length();
        columns.values().removeIf(column -> column.length != n);
        List<List<Object>> rows = IntStream.range(0, n)
                .mapToObj(i -> Stream.<Object>concat(
                                Stream.of(names.isEmpty() ? i + 1 : names.get(i)),
                                columns.values().stream().map(column -> column[i]))
                        .toList())
                .toList();
        return new Sheet(
                Stream.concat(Stream.of(names.isEmpty() ? "index" : "name"), columns.keySet().stream())
                        .toList(),
                rows);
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

    /** The count that makes panels nearest to about three times as wide as high. */
    private int columnsFor(double width, double height) {
        return IntStream.rangeClosed(1, Math.min(4, panels.size()))
                .boxed()
                .min(Comparator.comparingDouble(columns -> Math.abs(Math.log(width
                        / columns
                        / Math.max(1, height / Math.ceil((double) panels.size() / columns))
                        / 2.8))))
                .orElse(1);
    }

    /** Scaled to the truth where there is one, so that the axis holds still while the answer changes. */
    private Region region() {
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

    private void labelEntries(Painter painter, Axes axes, SignalPanel panel, boolean withValues) {
        double room = 1 / axes.perPoint();
        if (names.isEmpty() || room < 16) {
            axes.drawXTicks(painter, 1);
            return;
        }
        for (int i = 0; i < names.size(); i++) {
            double x = axes.toScreen(new Point(i + 1, 0)).x();
            painter.text(
                    painter.fitted(names.get(i), Painter.SMALL, room - 3),
                    x,
                    axes.frame().getMaxY() + 10,
                    0.5,
                    Painter.SMALL,
                    Ink.TEXT);
            if (withValues && room > ROOM_FOR_A_VALUE && i < panel.inOwnUnits().length) {
                painter.text(
                        Numbers.brief(panel.inOwnUnits()[i], room > 60 ? 5 : 3),
                        x,
                        axes.frame().getMaxY() + 24,
                        0.5,
                        Painter.SMALL,
                        Ink.MUTED);
            }
        }
    }
}
