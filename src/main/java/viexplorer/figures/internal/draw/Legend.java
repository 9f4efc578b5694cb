package viexplorer.figures.internal.draw;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import viexplorer.experiment.FigureOptions;
import viexplorer.figures.Pen;
import viexplorer.figures.Style;
import viexplorer.problems.Point;

/** The entries that explain a figure's lines and marks, and their arrangement in rows or columns. */
public final class Legend {
    private static final double LINE = 30;
    private static final double SHORT_LINE = 20;
    private static final double MARK = 12;
    private static final double GAP = 12;

    /** The share of a sample line that one period of its dashes may take, and how far a dash is shortened for that. */
    private static final double PERIOD_SHARE = 0.7;

    private static final double SHORTEST_DASH = 8;

    /** The sizes of type that are tried in turn. */
    private static final double[] SIZES = {Painter.SMALL, 10, 9};

    /** The most of a figure's height or width that its legend may take. */
    private static final double MOST_SHARE = 0.45;

    private final Painter painter;
    private final List<Entry> entries = new ArrayList<>();

    /** {@code key} is that of the curve, or empty. A heading has no mark, and so a width of 0. */
    record Entry(String key, String name, double markWidth, BiConsumer<Painter, Point> mark) {
        double width(double size) {
            return indent() + Painter.widthOf(name, size);
        }

        double indent() {
            return markWidth == 0 ? 0 : markWidth + 4;
        }
    }

    /** Curves under a heading, which is empty for none. */
    public record Group(String heading, List<CurveLook> curves) {
        public String nameOf(CurveLook look) {
            return look.name().substring(heading.length()).strip();
        }
    }

    public Legend(Painter painter) {
        this.painter = painter;
    }

    public Legend line(String name, Pen pen) {
        return curve(new CurveLook("", name, "", pen));
    }

    public Legend curve(CurveLook look) {
        entries.add(line(look.key(), look.name(), look.pen(), LINE));
        return this;
    }

    public Legend curves(List<CurveLook> looks) {
        for (Group group : groups(looks)) {
            if (group.heading().isEmpty()) {
                group.curves().forEach(this::curve);
            } else {
                entries.add(words(group.heading()));
                group.curves()
                        .forEach(look -> entries.add(line(look.key(), group.nameOf(look), look.pen(), SHORT_LINE)));
            }
        }
        return this;
    }

    /** Neighbours whose names differ only after an equals sign, as a fan's do, share a heading. */
    public static List<Group> groups(List<CurveLook> looks) {
        List<Group> groups = new ArrayList<>();
        for (int first = 0, end; first < looks.size(); first = end) {
            String heading = heading(looks.get(first));
            end = first + 1;
            while (end < looks.size() && heading(looks.get(end)).equals(heading)) {
                end++;
            }
            groups.add(new Group(end - first < 3 ? "" : heading, looks.subList(first, end)));
        }
        return groups;
    }

    public Legend mark(String name, Consumer<Point> mark) {
        return symbol(name, (any, at) -> mark.accept(at));
    }

    /** A mark that can be drawn later, by any painter. */
    public Legend symbol(String name, BiConsumer<Painter, Point> mark) {
        entries.add(new Entry("", name, MARK, mark));
        return this;
    }

    /** The height of the legend in rows over a figure. */
    public double height(double width) {
        return inRows(shown(), Painter.SMALL, width).height();
    }

    /** Draws the legend in rows, and returns the height that it took. */
    public double draw(double left, double top, double width) {
        LegendLayout layout = inRows(shown(), Painter.SMALL, width);
        layout.draw(painter, left, top, false);
        return layout.height();
    }

    /** Arranges the legend for a figure of this size. A crowded one is set smaller, and at last cut short. */
    public LegendLayout arrange(FigureOptions.LegendPlace place, double width, double height) {
        List<Entry> all = shown();
        boolean rows = place == FigureOptions.LegendPlace.TOP;
        for (int attempt = 0; ; attempt++) {
            double size = SIZES[Math.min(attempt, SIZES.length - 1)];
            int kept = all.size() - Math.max(0, attempt - SIZES.length + 1);
            List<Entry> some = kept == all.size() ? all : cut(all, kept);
            LegendLayout layout = rows ? inRows(some, size, width) : inColumns(some, size, MOST_SHARE * width, height);
            double share = attempt < SIZES.length - 1 ? MOST_SHARE / 2 : MOST_SHARE;
            if (kept <= 1
                    || (rows
                            ? layout.height() <= Math.max(share * height, rowHeight(size))
                            : layout.width() <= MOST_SHARE * width)) {
                return layout;
            }
        }
    }

    private List<Entry> shown() {
        return painter.style().formatting().legend() == FigureOptions.LegendPlace.NONE ? List.of() : entries;
    }

    private static List<Entry> cut(List<Entry> all, int kept) {
        long left =
                all.stream().skip(kept).filter(entry -> entry.markWidth() > 0).count();
        return Stream.concat(all.stream().limit(kept), Stream.of(words("and " + left + " more")))
                .toList();
    }

    private LegendLayout inRows(List<Entry> shown, double size, double width) {
        List<LegendLayout.Item> items = new ArrayList<>();
        double row = rowHeight(size);
        double x = 0;
        double y = 0;
        for (int i = 0; i < shown.size(); i++) {
            Entry entry = fitted(shown.get(i), size, width);
            if (x > 0 && x + widthKeptTogether(shown, i, size) > width) {
                x = 0;
                y += row;
            }
            items.add(new LegendLayout.Item(entry, new Rectangle2D.Double(x, y, entry.width(size), row)));
            x += entry.width(size) + (entry.markWidth() == 0 ? 5 : GAP * size / Painter.SMALL);
        }
        return new LegendLayout(items, size);
    }

    private LegendLayout inColumns(List<Entry> shown, double size, double widest, double height) {
        List<LegendLayout.Item> items = new ArrayList<>();
        double row = rowHeight(size);
        int columns = (int) Math.ceil(shown.size() / Math.max(1, Math.floor(height / row)));
        int rows = (int) Math.ceil((double) shown.size() / columns);
        double x = 0;
        double right = 0;
        for (int i = 0; i < shown.size(); i++) {
            Entry entry =
                    fitted(shown.get(i), size, size > SIZES[SIZES.length - 1] ? Double.POSITIVE_INFINITY : widest);
            x = i > 0 && i % rows == 0 ? right + GAP / 2 : x;
            items.add(new LegendLayout.Item(entry, new Rectangle2D.Double(x, i % rows * row, entry.width(size), row)));
            right = Math.max(right, x + entry.width(size));
        }
        return new LegendLayout(items, size);
    }

    /** A heading starts a new row unless all that it heads fits beside it. */
    private static double widthKeptTogether(List<Entry> shown, int first, double size) {
        return shown.get(first).width(size)
                + shown.stream()
                        .skip(first + 1)
                        .takeWhile(entry -> shown.get(first).markWidth() == 0 && entry.markWidth() == SHORT_LINE)
                        .mapToDouble(entry -> entry.width(size) + GAP)
                        .sum();
    }

    private Entry fitted(Entry entry, double size, double room) {
        return new Entry(
                entry.key(),
                painter.fitted(entry.name(), size, room - entry.indent()),
                entry.markWidth(),
                entry.mark());
    }

    private static double rowHeight(double size) {
        return size == Painter.SMALL ? 17 : 1.35 * size;
    }

    private static String heading(CurveLook look) {
        return look.key().isEmpty()
                ? ""
                : look.label().substring(0, look.label().lastIndexOf('=') + 1);
    }

    private static Entry words(String text) {
        return new Entry("", text, 0, (painter, at) -> {});
    }

    private static Entry line(String key, String name, Pen pen, double length) {
        return new Entry(key, name, length, (painter, at) -> {
            painter.line(
                    at.plus(-length / 2, new Point(1, 0)),
                    at.plus(length / 2, new Point(1, 0)),
                    sample(pen, length, painter.style()));
            painter.marker(at, Markers.RADIUS, Markers.along(pen));
        });
    }

    /** Shortens a long pattern of dashes, so that a sample shows all of it and does not pass for a solid line. */
    private static Pen sample(Pen pen, double length, Style style) {
        double period =
                style.lineWidth(pen.dashes().stream().mapToDouble(dash -> dash).sum());
        double excess = (period - PERIOD_SHARE * length) / style.lineWidth(1);
        if (excess <= 0) {
            return pen;
        }
        double[] dashes = pen.dashes().stream().mapToDouble(dash -> dash).toArray();
        dashes[0] = Math.max(Math.min(dashes[0], SHORTEST_DASH), dashes[0] - excess);
        return pen.dashed(dashes);
    }
}
