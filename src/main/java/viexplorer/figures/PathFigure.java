package viexplorer.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import viexplorer.base.Numbers;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Variant;
import viexplorer.figures.internal.draw.AxisGrid;
import viexplorer.figures.internal.draw.Legend;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.PlacedLegend;
import viexplorer.io.Sheet;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.problems.Regression;
import viexplorer.solver.Method;
import viexplorer.solver.Vectors;
import viexplorer.studies.Knob;
import viexplorer.studies.Measure;
import viexplorer.studies.Spot;
import viexplorer.studies.SweepResult;

/** Each entry of the answer against one parameter. Against the radius, this is the LASSO path: exact lines, with the runs as dots. */
final class PathFigure extends SweepFigure {
    /** The largest entries take the methods' pens, which are made to be told apart. */
    private static final List<Pen> PENS =
            Arrays.stream(Method.values()).map(Pen::of).toList();

    private static final Pen SMALLER = Pen.of(Ink.QUIET, 0.9);
    private static final int MOST_DRAWN = 300;
    private static final int MOST_READ_OUT = 5;
    private static final double RUN_DOT = 1.9;

    /** Beside the largest entry, one this small is what the tolerance left of a zero. */
    private static final double NEGLIGIBLE = 1e-4;

    /** The exact path where there is one, and otherwise the runs' answers. */
    private final List<SweepResult.Answer> answers;

    private final boolean exact;

    /** The entries that leave zero, the largest first. */
    private final List<Integer> entries;

    private final ChartAxis x;
    private final Region region;

    /** The radius that a share of 1 stands for, since the path is drawn against t itself; otherwise 1. */
    private final double unit;

    PathFigure(SweepResult result) {
        super(result, Measure.COEFFICIENTS);
        exact = !result.exactPath().isEmpty();
        answers = exact ? result.exactPath() : result.answers();
        double[] sizes = new double[length()];
        answers.forEach(answer -> Arrays.setAll(sizes, j -> Math.max(sizes[j], Math.abs(answer.x()[j]))));
        double floor = exact ? 0 : NEGLIGIBLE * Vectors.normMax(sizes);
        entries = IntStream.range(0, sizes.length)
                .filter(j -> sizes[j] > floor)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -sizes[j]))
                .limit(MOST_DRAWN)
                .toList();
        OptionalDouble reach = answers.stream()
                .filter(answer ->
                        grid.x().variable() == Knob.RADIUS_SHARE && answer.column() >= 0 && answer.radius() > 0)
                .mapToDouble(answer -> answer.radius() / grid.x().value(answer.column()))
                .findFirst();
        unit = reach.orElse(1);
        x = reach.isPresent() ? new ChartAxis(Knob.RADIUS.label(), grid.x().logarithmic()) : axisOf(grid.x());
        DoubleSummaryStatistics values = answers.stream()
                .flatMapToDouble(answer -> Arrays.stream(answer.x()))
                .summaryStatistics();
        region = CurvesFigure.padded(
                x.place(along(0)),
                x.place(along(grid.x().count() - 1)),
                Math.min(0, values.getMin()),
                Math.max(0, values.getMax()));
    }

    @Override
    void draw(Painter painter, double width, double height) {
        AxisGrid axisGrid = axisGrid(painter, width, height);
        axisGrid.drawWithGrid(painter);
        for (int rank = entries.size() - 1; rank >= 0; rank--) {
            int entry = entries.get(rank);
            painter.stroke(
                    Painter.polyline(answers.stream()
                            .map(answer -> axisGrid.toScreen(
                                    exact ? answer.radius() : along(answer.column()), answer.x()[entry]))
                            .toList()),
                    rank < PENS.size() ? PENS.get(rank) : SMALLER);
        }
        if (exact) {
            painter.clipped(axisGrid.axes().frame(), () -> drawRuns(painter, axisGrid));
        }
        for (Spot spot : grid.spots()) {
            Point above = new Point(
                    axisGrid.toScreen(along(spot.column()), 0).x(),
                    axisGrid.axes().frame().getY() - 5);
            Tile.Mark.of(result.cell(spot)).draw(painter, above, 3, Ink.TEXT);
        }
        placedLegend(painter, width, height).draw(painter);
    }

    /** A run that has not converged shows as dots off their lines. */
    private void drawRuns(Painter painter, AxisGrid axisGrid) {
        for (SweepResult.Answer run : result.answers()) {
            for (int rank = 0; rank < Math.min(PENS.size(), entries.size()); rank++) {
                double value = run.x()[entries.get(rank)];
                if (value != 0) {
                    painter.dot(
                            axisGrid.toScreen(along(run.column()), value),
                            RUN_DOT,
                            PENS.get(rank).ink());
                }
            }
        }
    }

    @Override
    Optional<Spot> spotAt(Point point, Painter ruler, double width, double height) {
        AxisGrid axisGrid = axisGrid(ruler, width, height);
        return grid.spots().stream()
                .filter(spot -> axisGrid.axes().frame().contains(point.x(), point.y()))
                .min(Comparator.comparingDouble(spot ->
                        Math.abs(axisGrid.toScreen(along(spot.column()), 0).x() - point.x())));
    }

    @Override
    Point placeOf(Spot spot, Painter ruler, double width, double height) {
        return axisGrid(ruler, width, height).toScreen(along(spot.column()), 0);
    }

    @Override
    public String describe(Spot spot) {
        return super.describe(spot)
                + (exact ? "\nOn the exact path:" : "")
                + answers.stream()
                        .filter(answer -> answer.column() == spot.column())
                        .flatMap(answer -> entries.stream()
                                .limit(MOST_READ_OUT)
                                .map(entry ->
                                        "\n" + result.nameOf(entry) + " = " + Numbers.brief(answer.x()[entry], 4)))
                        .collect(Collectors.joining());
    }

    /** A row for each value of the parameter: a column for each entry, where they come from, and how the run ended. */
    @Override
    public Sheet data() {
        List<String> header = new ArrayList<>(List.of(x.label()));
        IntStream.range(0, length()).mapToObj(result::nameOf).forEach(header::add);
        header.addAll(List.of("source", "status"));
        return new Sheet(
                header,
                answers.stream()
                        .filter(answer -> answer.column() >= 0)
                        .map(this::row)
                        .toList());
    }

    private List<Object> row(SweepResult.Answer answer) {
        Variant curve = grid.setup().focused();
        List<Object> row = new ArrayList<>(List.of(Numbers.round(along(answer.column()), 14)));
        Arrays.stream(answer.x()).forEach(row::add);
        row.add(exact ? "exact" : curve.algorithm().id());
        row.add(result.cell(new Spot(curve, answer.column(), 0)).trials().values().stream()
                .map(trial -> trial.status().id())
                .findFirst()
                .orElse(""));
        return row;
    }

    private int length() {
        return answers.isEmpty() ? 0 : answers.get(0).x().length;
    }

    private double along(int column) {
        return unit * grid.x().value(column);
    }

    private AxisGrid axisGrid(Painter painter, double width, double height) {
        boolean scaled = grid.setup().get(ProblemOptions.SCALE) != Regression.Scale.NONE;
        String name = scaled ? "scaled coefficients" : "coefficients";
        ChartAxis y = new ChartAxis(
                exact ? name : name + " by " + grid.setup().focused().label(), false);
        return new AxisGrid(x, y, placedLegend(painter, width, height).axes());
    }

    private PlacedLegend placedLegend(Painter painter, double width, double height) {
        return PlacedLegend.of(
                legend(painter),
                painter.style(),
                AxisGrid.room(14, width, height),
                frame -> new Axes(region, frame),
                () -> answers.stream()
                        .flatMap(answer -> entries.stream()
                                .map(entry -> new Point(
                                        x.place(exact ? answer.radius() : along(answer.column())),
                                        answer.x()[entry]))));
    }

    private Legend legend(Painter painter) {
        Legend legend = new Legend(painter);
        for (int rank = 0; rank < Math.min(PENS.size(), entries.size()); rank++) {
            legend.line(painter.fitted(result.nameOf(entries.get(rank)), Painter.SMALL, 110), PENS.get(rank));
        }
        if (entries.size() > PENS.size()) {
            legend.line(
                    (entries.size() == MOST_DRAWN ? "the next " : "") + (entries.size() - PENS.size()) + " smaller",
                    SMALLER);
        }
        if (exact) {
            legend.mark("runs of " + grid.setup().focused().label(), at -> painter.dot(at, RUN_DOT, Ink.TEXT));
        }
        grid.spots().stream()
                .map(spot -> Tile.Mark.of(result.cell(spot)))
                .filter(mark -> mark == Tile.Mark.LIMIT || mark == Tile.Mark.DIVERGED)
                .distinct()
                .forEach(mark -> legend.mark(mark.words(grid), at -> mark.draw(painter, at, 3, Ink.TEXT)));
        return legend;
    }
}
