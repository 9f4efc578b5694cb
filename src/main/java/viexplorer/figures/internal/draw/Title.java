package viexplorer.figures.internal.draw;

import java.util.List;
import java.util.stream.IntStream;
import viexplorer.figures.Ink;
import viexplorer.figures.Style;

/** The title over a figure, on as many as three lines. */
public final class Title {
    public static final double SIZE = 14;

    private static final double LINE = 18;
    private static final int MOST_LINES = 3;

    private Title() {}

    /** 0 where the style has no title. */
    public static double height(Style style, double width) {
        return style.formatting().title().isEmpty()
                ? 0
                : 4 + LINE * lines(Painter.ruler(style), width).size();
    }

    public static void draw(Painter painter, double width) {
        List<String> lines = lines(painter, width);
        for (int i = 0; i < lines.size(); i++) {
            painter.text(lines.get(i), width / 2, 3 + LINE * (i + 0.5), 0.5, SIZE, Ink.TEXT);
        }
    }

    private static List<String> lines(Painter painter, double width) {
        List<String> all = painter.wrapped(painter.style().formatting().title(), SIZE, width - 16);
        return IntStream.range(0, Math.min(MOST_LINES, all.size()))
                .mapToObj(i -> painter.fitted(
                        i < MOST_LINES - 1 ? all.get(i) : String.join(" ", all.subList(i, all.size())),
                        SIZE,
                        width - 16))
                .toList();
    }
}
