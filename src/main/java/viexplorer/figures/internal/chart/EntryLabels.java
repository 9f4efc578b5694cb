package viexplorer.figures.internal.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import viexplorer.base.Numbers;
import viexplorer.figures.Axes;
import viexplorer.figures.Ink;
import viexplorer.figures.internal.draw.AxisGrid;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/**
 * The names of a vector's entries under a panel: level where they all fit, and otherwise slanted.
 *
 * @param ticks the entries that are named; empty where the axis has plain numbers
 */
public record EntryLabels(List<AxisGrid.Tick> ticks, boolean slanted, double[] values, double room) {
    /** The least distance between slanted names. */
    private static final double GAP = 14;

    private static final double ROW = 14;
    private static final double SLANT = Math.PI / 4;

    /** The most of the page's height that slanted names may take. */
    private static final double MOST_SHARE = 0.3;

    public static EntryLabels of(ChartSpec spec, double panelWidth) {
        ChartSpec.Entries entries =
                spec.entries().orElse(new ChartSpec.Entries(List.of(), new double[0], new double[0]));
        List<String> names = entries.names();
        double room = panelWidth / spec.view().width();
        List<Integer> named = new ArrayList<>();
        IntStream.range(0, names.size())
                .filter(i -> i + 1 >= spec.view().left()
                        && i + 1 <= spec.view().right()
                        && (room >= GAP || entries.sizes()[i] > 0))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -entries.sizes()[i]))
                .forEach(i -> {
                    if (named.stream().allMatch(other -> Math.abs(other - i) * room >= GAP)) {
                        named.add(i);
                    }
                });
        boolean slanted = named.stream().anyMatch(i -> Painter.widthOf(names.get(i), Painter.SMALL) > room - 4);
        Painter ruler = Painter.ruler(spec.page().style());
        double longest = MOST_SHARE * spec.page().height() / Math.sin(SLANT);
        return new EntryLabels(
                named.stream()
                        .sorted()
                        .map(i -> new AxisGrid.Tick(
                                i + 1, slanted ? ruler.fitted(names.get(i), Painter.SMALL, longest) : names.get(i)))
                        .toList(),
                slanted,
                entries.values(),
                room);
    }

    /** The height that the labels take under the axis. */
    public double height() {
        double widest = ticks.stream()
                .mapToDouble(tick -> Painter.widthOf(tick.label(), Painter.SMALL))
                .max()
                .orElse(0);
        return 5 + (values.length > 0 ? ROW : 0) + (slanted ? 8 + widest * Math.sin(SLANT) : ROW);
    }

    /** How far the names reach to the left of the panel. */
    double overhang(Region view) {
        return ticks.stream()
                .mapToDouble(tick -> slanted
                        ? Painter.widthOf(tick.label(), Painter.SMALL) * Math.cos(SLANT)
                                + 4
                                - (tick.place() - view.left()) * room
                        : 0)
                .max()
                .orElse(0);
    }

    /** The number that stands with a name; empty for none. */
    public String valueAt(AxisGrid.Tick tick) {
        return values.length == 0 ? "" : Numbers.brief(values[(int) tick.place() - 1], room > 66 ? 5 : 3);
    }

    void draw(Painter painter, Axes axes) {
        double first = axes.frame().getMaxY() + 11;
        for (AxisGrid.Tick tick : ticks) {
            double x = axes.toScreen(new Point(tick.place(), 0)).x();
            if (slanted) {
                painter.turnedText(
                        tick.label(),
                        new Point(x + 2, first - 3 + (values.length > 0 ? ROW : 0)),
                        SLANT,
                        1,
                        Painter.SMALL,
                        Ink.TEXT);
            } else {
                painter.text(tick.label(), x, first, 0.5, Painter.SMALL, Ink.TEXT);
            }
            painter.text(valueAt(tick), x, slanted ? first : first + ROW, 0.5, Painter.SMALL, Ink.MUTED);
        }
    }
}
