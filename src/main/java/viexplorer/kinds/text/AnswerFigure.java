package viexplorer.kinds.text;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import viexplorer.base.Numbers;
import viexplorer.experiment.FigureOptions;
import viexplorer.experiment.Kinds;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Run;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Figure;
import viexplorer.figures.Ink;
import viexplorer.figures.Style;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.Legend;
import viexplorer.figures.internal.draw.LegendLayout;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.RunLooks;
import viexplorer.io.Sheet;
import viexplorer.problems.Point;
import viexplorer.solver.Status;
import viexplorer.solver.Vectors;

/** The runs of a typed problem where the timeline stands, in one plot for each panel, under a legend and the reports. */
final class AnswerFigure implements Figure {
    private static final double HEADING = 22;
    private static final double EDGE = 8;

    /** A replay holds some twenty vectors, so past this size the timeline shows the curve in focus alone. */
    private static final int MOST_REPLAYED = 20_000;

    private final List<Plot> plots = new ArrayList<>();
    private final List<CurveLook> looks;
    private final boolean labelled;
    private final String focusKey;
    private final String state;
    private final List<String> reports;

    /** The legend with its corner, and the room that is left for the plots. */
    private record Page(LegendLayout legend, Point corner, Rectangle2D room) {}

    /** Replays the runs to the timeline's iterate, which can be slow. */
    AnswerFigure(Outcome outcome, Function<TextProblem, List<Panel>> panelsOf, boolean labelled) {
        this.labelled = labelled;
        TextProblem problem = (TextProblem) outcome.problem();
        Lane focus = outcome.focused();
        focusKey = focus.variant().key();
        boolean tooLargeToReplay = outcome.showsAnIterate() && problem.dimension() > MOST_REPLAYED;
        List<Lane> lanes = outcome.setup().get(ViewOptions.LAYOUT) == ViewOptions.Layout.GRID && !tooLargeToReplay
                ? outcome.lanes()
                : List.of(focus);
        looks = lanes.stream().map(lane -> RunLooks.of(outcome, lane)).toList();
        Map<Lane, double[]> points = new LinkedHashMap<>();
        lanes.stream()
                .sorted(Comparator.comparing(lane -> RunLooks.isInFocus(outcome, lane)))
                .forEach(lane -> lane.run()
                        .filter(run -> run.problem() instanceof TextProblem own
                                && own.text().equals(problem.text()))
                        .ifPresent(run -> points.put(lane, outcome.shown(run))));
        double[] end = focus.run()
                .map(Run::latest)
                .filter(x -> x.length == problem.dimension())
                .orElseGet(problem::start);
        List<double[]> solutions = problem.statedSolutions().stream()
                .sorted(Comparator.comparingDouble(solution -> Vectors.distance(solution, end)))
                .toList();
        List<Panel> panels = panelsOf.apply(problem);
        for (Panel panel : panels) {
            int place = plots.size();
            List<Plot.Trace> traces = new ArrayList<>();
            points.forEach((lane, x) -> traces.add(trace(
                    outcome,
                    lane,
                    panelsOf.apply((TextProblem) lane.run().orElseThrow().problem())
                            .get(place),
                    x)));
            plots.add(new Plot(
                    panel, traces, solutions.stream().map(panel.values()).toList()));
        }
        state = state(outcome, focus);
        reports = Optional.ofNullable(points.get(focus)).stream()
                .flatMap(x -> Kinds.readings(focus.run().orElseThrow().problem()).stream()
                        .map(reading -> reading.label() + " = "
                                + signed(
                                        focus.run()
                                                .orElseThrow()
                                                .history()
                                                .withoutRounding(
                                                        reading.scalar(),
                                                        reading.of().applyAsDouble(x)),
                                        5)))
                .toList();
    }

    static String signed(double value, int digits) {
        return Numbers.brief(value, digits).replace('-', '−');
    }

    @Override
    public Map<String, String> curveLabels() {
        return CurveLook.labels(looks);
    }

    @Override
    public Optional<String> curveAt(Point point, double width, double height) {
        Page page = page(Painter.ruler(Style.PAPER), width, height);
        List<String> found = new ArrayList<>();
        page.legend.forEachCurve(page.corner.x(), page.corner.y(), (key, box) -> {
            if (box.contains(point.x(), point.y())) {
                found.add(key);
            }
        });
        return found.stream().findFirst();
    }

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        Painter painter = new Painter(g, style);
        UnaryOperator<CurveLook> styled = CurveLook.styler(looks, style);
        Rectangle2D room = new Rectangle2D.Double(0, 0, width, height);
        if (labelled) {
            Page page = page(painter, width, height);
            page.legend.draw(painter, page.corner.x(), page.corner.y(), false);
            room = page.room;
            drawHeading(painter, styled, room);
        }
        List<Plot> shown = labelled || isTriangle(plots.get(0)) ? plots : plots.subList(0, 1);
        int columns = columnsFor(shown, room);
        int rows = Math.floorDiv(shown.size() + columns - 1, columns);
        for (int i = 0; i < shown.size(); i++) {
            Rectangle2D cell = new Rectangle2D.Double(
                    room.getX() + room.getWidth() * (i % columns) / columns,
                    room.getY() + room.getHeight() * Math.floorDiv(i, columns) / rows,
                    room.getWidth() / columns,
                    room.getHeight() / rows);
            if (isTriangle(shown.get(i))) {
                new TrianglePlot(painter, shown.get(i), styled, cell, labelled).draw();
            } else {
                new AxisPlot(painter, shown.get(i), styled, cell, labelled).draw();
            }
        }
    }

    /** A row for each value that is drawn. */
    @Override
    public Sheet data() {
        List<List<?>> rows = new ArrayList<>();
        for (Plot plot : plots) {
            Panel panel = plot.panel();
            plot.traces().forEach(trace -> addRows(rows, panel, trace.look().name(), trace.axis(), trace.values()));
            for (int i = 0; i < plot.solutions().size(); i++) {
                addRows(
                        rows,
                        panel,
                        i == 0 ? "known solution" : "known solution " + (i + 1),
                        panel.axis(),
                        plot.solutions().get(i));
            }
            panel.marks().stream()
                    .filter(mark -> !mark.name().isEmpty())
                    .forEach(mark -> addRows(rows, panel, mark.name(), panel.axis(), mark.values()));
        }
        return new Sheet(List.of("quantity", "curve", "at", "value"), rows);
    }

    private static void addRows(List<List<?>> rows, Panel panel, String curve, double[] axis, double[] values) {
        for (int i = 0; i < values.length; i++) {
            rows.add(List.of(
                    panel.title(),
                    curve,
                    i < panel.names().size() ? panel.names().get(i) : axis[i],
                    values[i]));
        }
    }

    private static Plot.Trace trace(Outcome outcome, Lane lane, Panel panel, double[] x) {
        Run run = lane.run().orElseThrow();
        boolean blown = run.report()
                .filter(report -> report.result().status() == Status.DIVERGED)
                .isPresent();
        return new Plot.Trace(
                RunLooks.of(outcome, lane),
                RunLooks.isInFocus(outcome, lane),
                panel.axis(),
                panel.values().apply(x),
                blown ? new double[0] : panel.values().apply(run.latest()),
                Trail.of(run, panel),
                Math.min(outcome.k(), run.iterations()));
    }

    /** What keeps the point on show from passing for an answer to the present settings. */
    private static String state(Outcome outcome, Lane lane) {
        if (lane.run().isEmpty()) {
            return lane.status();
        }
        if (lane.state() == Lane.State.WAITING) {
            return "earlier settings";
        }
        int last = lane.run().orElseThrow().iterations();
        return outcome.showsAnIterate() ? "k = " + Math.min(outcome.k(), last) : lane.status() + " at k = " + last;
    }

    private static boolean isTriangle(Plot plot) {
        return plot.panel().form() == Panel.Form.TRIANGLE;
    }

    private Page page(Painter painter, double width, double height) {
        Legend legend = new Legend(painter)
                .curves(looks.stream()
                        .map(CurveLook.styler(looks, painter.style()))
                        .toList());
        Plot first = plots.get(0);
        if (!first.solutions().isEmpty()) {
            String name = first.solutions().size() > 1 ? "known solutions" : "known solution";
            if (isTriangle(first)) {
                legend.symbol(name, TrianglePlot::drawSolution);
            } else {
                legend.line(name, AxisPlot.SOLUTION);
            }
        }
        plots.stream()
                .flatMap(plot -> plot.panel().marks().stream())
                .filter(mark -> !mark.name().isEmpty())
                .forEach(mark -> legend.line(mark.name(), Plot.markPen(mark)));
        // Several plots have no one frame for a legend to lie in.
        boolean right = painter.style().formatting().legend() == FigureOptions.LegendPlace.RIGHT;
        LegendLayout layout = legend.arrange(
                right ? FigureOptions.LegendPlace.RIGHT : FigureOptions.LegendPlace.TOP,
                width - 2 * EDGE,
                height - HEADING);
        double top = HEADING + (right ? 0 : layout.height() + 4);
        return new Page(
                layout,
                right ? new Point(width - layout.width() - EDGE, top) : new Point(EDGE, 3),
                new Rectangle2D.Double(
                        0, top, Math.max(1, width - (right ? layout.width() + EDGE : 0)), Math.max(1, height - top)));
    }

    /** The curve in focus and its state on the left, and on the right as many of its reports as fit. */
    private void drawHeading(Painter painter, UnaryOperator<CurveLook> styled, Rectangle2D room) {
        CurveLook focus = styled.apply(looks.stream()
                .filter(look -> look.key().equals(focusKey))
                .findFirst()
                .orElseThrow());
        double y = room.getY() - HEADING / 2;
        double width = room.getWidth() - 2 * EDGE;
        String name = painter.fitted(focus.label(), Painter.NORMAL, width / 2);
        double used = painter.width(name, Painter.NORMAL) + EDGE;
        painter.text(name, EDGE, y, 0, Painter.NORMAL, focus.pen().ink());
        painter.text(painter.fitted(state, Painter.SMALL, width - used), EDGE + used, y, 0, Painter.SMALL, Ink.MUTED);
        double left = width - used - painter.width(state, Painter.SMALL) - 2 * EDGE;
        IntStream.iterate(reports.size(), count -> count > 0, count -> count - 1)
                .mapToObj(count -> String.join(" · ", reports.subList(0, count)))
                .filter(line -> painter.width(line, Painter.NORMAL) <= left)
                .findFirst()
                .ifPresent(line -> painter.text(line, room.getMaxX() - EDGE, y, 1, Painter.NORMAL, Ink.TEXT));
    }

    /** The count that brings the cells nearest to the shape that suits them. */
    private static int columnsFor(List<Plot> shown, Rectangle2D room) {
        double suited = isTriangle(shown.get(0)) ? 1.1 : 1.8;
        return IntStream.rangeClosed(1, shown.size())
                .boxed()
                .min(Comparator.comparingDouble(columns -> Math.abs(Math.log(room.getWidth()
                        / columns
                        / (room.getHeight() / Math.ceil((double) shown.size() / columns))
                        / suited))))
                .orElse(1);
    }
}
