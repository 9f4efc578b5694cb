package viexplorer.kinds.image.internal.figure;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lays equal frames out as large as they can be, each with room above it for a caption. */
final class Frames {
    static final double CAPTION = 34;

    private static final double GAP = 8;

    private Frames() {}

    /** {@code shape} is a frame's width over its height. */
    static List<Rectangle2D> of(int count, double shape, double width, double height) {
        int columns = IntStream.rangeClosed(1, count)
                .boxed()
                .max(Comparator.comparingDouble(tried -> frameWidth(count, tried, shape, width, height)))
                .orElseThrow();
        double wide = Math.max(1, Math.floor(frameWidth(count, columns, shape, width, height)));
        double high = Math.max(1, Math.floor(wide / shape));
        double left = Math.floor((width - columns * (wide + GAP) + GAP) / 2);
        double top = Math.floor((height - rows(count, columns) * (CAPTION + high + GAP)) / 2) + CAPTION + GAP / 2;
        return IntStream.range(0, count)
                .<Rectangle2D>mapToObj(i -> new Rectangle2D.Double(
                        left + i % columns * (wide + GAP),
                        top + Math.floorDiv(i, columns) * (CAPTION + high + GAP),
                        wide,
                        high))
                .toList();
    }

    private static double frameWidth(int count, int columns, double shape, double width, double height) {
        return Math.min(width / columns - GAP, shape * (height / rows(count, columns) - CAPTION - GAP));
    }

    private static int rows(int count, int columns) {
        return (count + columns - 1) / columns;
    }
}
