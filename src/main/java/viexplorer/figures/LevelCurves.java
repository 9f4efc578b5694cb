package viexplorer.figures;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Field;
import viexplorer.problems.Point;

/** The level curves of the f whose gradient is F, found by integrating F over a grid and marching its squares. */
final class LevelCurves {
    private static final double CELL = 11;
    private static final int LEVELS = 11;
    private static final int PIECES = 32;

    private final Field field;
    private final Axes axes;
    private final double[][] height;

    LevelCurves(Field field, Axes axes) {
        this.field = field;
        this.axes = axes;
        height = new double[(int) (axes.frame().getWidth() / CELL) + 2]
                [(int) (axes.frame().getHeight() / CELL) + 2];
        for (int i = 0; i < height.length; i++) {
            height[i][0] = i == 0
                    ? 0
                    : height[i - 1][0] + field.rise(axes.fromScreen(node(i - 1, 0)), axes.fromScreen(node(i, 0)));
            for (int j = 1; j < height[i].length; j++) {
                height[i][j] =
                        height[i][j - 1] + field.rise(axes.fromScreen(node(i, j - 1)), axes.fromScreen(node(i, j)));
            }
        }
    }

    Path2D path() {
        DoubleSummaryStatistics range = Arrays.stream(height)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        Path2D path = new Path2D.Double();
        for (int level = 1; level <= LEVELS; level++) {
            // Squared, the levels of a quadratic are evenly spaced on the screen.
            double value = range.getMin() + (range.getMax() - range.getMin()) * Math.pow(level / (LEVELS + 1.0), 2);
            at(value).forEach(ends -> path.append(Painter.polyline(ends), false));
        }
        return path;
    }

    /** The curve through a point of the plane, in pieces with two ends on the screen. */
    List<List<Point>> through(Point point) {
        Point screen = axes.toScreen(point);
        int i = (int) Math.max(
                0, Math.min(height.length - 1, (screen.x() - axes.frame().getX()) / CELL));
        int j = (int) Math.max(
                0, Math.min(height[0].length - 1, (screen.y() - axes.frame().getY()) / CELL));
        Point node = axes.fromScreen(node(i, j));
        // The point may be far outside the grid.
        return at(height[i][j]
                + IntStream.range(0, PIECES)
                        .mapToDouble(k -> field.rise(
                                node.toward(point, (double) k / PIECES), node.toward(point, (k + 1.0) / PIECES)))
                        .sum());
    }

    private List<List<Point>> at(double level) {
        List<List<Point>> pieces = new ArrayList<>();
        for (int i = 1; i < height.length; i++) {
            for (int j = 1; j < height[i].length; j++) {
                march(pieces, i, j, level);
            }
        }
        return pieces;
    }

    private void march(List<List<Point>> pieces, int i, int j, double level) {
        boolean above = height[i][j] > level;
        if (above == (height[i - 1][j] > level)
                && above == (height[i][j - 1] > level)
                && above == (height[i - 1][j - 1] > level)) {
            return;
        }
        int[][] corners = {{i - 1, j - 1}, {i, j - 1}, {i, j}, {i - 1, j}};
        List<Point> crossings = new ArrayList<>();
        for (int side = 0; side < 4; side++) {
            int[] from = corners[side];
            int[] to = corners[(side + 1) % 4];
            double here = height[from[0]][from[1]] - level;
            double there = height[to[0]][to[1]] - level;
            if ((here > 0) != (there > 0) && Double.isFinite(here + there)) {
                crossings.add(node(from[0], from[1]).toward(node(to[0], to[1]), here / (here - there)));
            }
        }
        for (int k = 0; k + 1 < crossings.size(); k += 2) {
            pieces.add(crossings.subList(k, k + 2));
        }
    }

    private Point node(int i, int j) {
        return new Point(axes.frame().getX() + i * CELL, axes.frame().getY() + j * CELL);
    }
}
