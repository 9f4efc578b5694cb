package viexplorer.figures.internal.results;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.ResultColumn;
import viexplorer.figures.Figure;
import viexplorer.figures.Ink;
import viexplorer.figures.Pen;
import viexplorer.figures.Style;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.RunLooks;
import viexplorer.figures.internal.export.Tabular;
import viexplorer.io.Sheet;
import viexplorer.problems.Point;

/** A row for each run, with the columns of the window's table. */
final class ResultsFigure implements Figure, Tabular {
    private static final double ROW = 19;
    private static final double GAP = 11;
    private static final double MARGIN = 5;

    private final List<ResultColumn> columns;
    private final List<Lane> lanes;
    private final List<CurveLook> looks;

    ResultsFigure(Outcome outcome) {
        columns = ResultColumn.of(outcome.setup());
        lanes = outcome.lanes();
        looks = lanes.stream().map(lane -> RunLooks.plain(outcome, lane)).toList();
    }

    @Override
    public Map<String, String> curveLabels() {
        return CurveLook.labels(looks);
    }

    @Override
    public List<List<String>> cells(Style style) {
        UnaryOperator<CurveLook> styled = CurveLook.styler(looks, style);
        List<List<String>> rows = new ArrayList<>(List.of(row("method", ResultColumn::label)));
        for (int i = 0; i < lanes.size(); i++) {
            Lane lane = lanes.get(i);
            rows.add(row(
                    styled.apply(looks.get(i)).name(),
                    column -> column == ResultColumn.STATUS
                            ? lane.status()
                            : lane.report().map(column::text).orElse(Numbers.NONE)));
        }
        return rows;
    }

    @Override
    public void draw(Graphics2D g, double width, double height, Style style) {
        List<List<String>> rows = cells(style);
        double[] widths = IntStream.rangeClosed(0, columns.size())
                .mapToDouble(column -> rows.stream()
                        .mapToDouble(row -> Painter.widthOf(row.get(column), Painter.SMALL))
                        .max()
                        .orElse(0))
                .toArray();
        double words = Arrays.stream(widths).sum() + 2 * MARGIN;
        double shrink = Math.min(
                1, Math.min(width / (words + GAP * columns.size()), height / (ROW * rows.size() + 2 * MARGIN)));
        double gap = Math.min(4 * GAP, (width / shrink - words) / columns.size());
        double left = MARGIN + (width / shrink - words - gap * columns.size()) / 2;
        AffineTransform before = g.getTransform();
        g.scale(shrink, shrink);
        Painter painter = new Painter(g, style);
        for (int row = 0; row < rows.size(); row++) {
            double x = left;
            for (int column = 0; column < widths.length; column++) {
                double align = column == 0 ? 0 : 1;
                painter.text(
                        rows.get(row).get(column),
                        x + align * widths[column],
                        MARGIN + ROW * (row + 0.5),
                        align,
                        Painter.SMALL,
                        Ink.TEXT);
                x += widths[column] + gap;
            }
        }
        for (int rule : new int[] {0, 1, rows.size()}) {
            double y = MARGIN + ROW * rule;
            painter.line(
                    new Point(left, y), new Point(width / shrink - left, y), Pen.of(Ink.TEXT, rule == 1 ? 0.6 : 1.1));
        }
        g.setTransform(before);
    }

    @Override
    public Sheet data() {
        List<List<String>> rows = cells(Style.PAPER);
        return new Sheet(
                rows.get(0),
                rows.stream()
                        .skip(1)
                        .map(row -> row.stream().map(ResultsFigure::value).toList())
                        .toList());
    }

    /** A spreadsheet gets a number as a number, and nothing for one that does not apply. */
    private static Object value(String cell) {
        return cell.matches("-?[\\d.]+(e-?\\d+)?") && !cell.matches(".*\\..*\\..*|\\.")
                ? (Object) Double.valueOf(cell)
                : cell.equals(Numbers.NONE) ? "" : cell;
    }

    private List<String> row(String name, Function<ResultColumn, String> cell) {
        return Stream.concat(Stream.of(name), columns.stream().map(cell)).toList();
    }
}
