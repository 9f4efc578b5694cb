package viexplorer.figures;

import java.awt.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import viexplorer.experiment.ProblemOptions;
import viexplorer.figures.internal.draw.AxisGrid;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;
import viexplorer.problems.Recovery;
import viexplorer.studies.Grid;
import viexplorer.studies.Knob;
import viexplorer.studies.PhaseTransition;
import viexplorer.studies.Span;
import viexplorer.studies.Variable;
import viexplorer.theory.Remark56;

/** A line that theory draws across a map, in the values of its x and y. */
record Guide(String name, List<Point> points) {
    private static final int POINTS = 200;

    static Optional<Guide> of(Grid grid) {
        List<Variable> knobs = grid.spans().stream().map(Span::variable).toList();
        if (knobs.containsAll(List.of(Knob.GAMMA, Knob.ALPHA))) {
            List<Point> edge = IntStream.rangeClosed(0, POINTS)
                    .mapToDouble(i -> Math.pow((double) i / POINTS, 2))
                    .mapToObj(alpha -> new Point(Remark56.largestGamma(alpha), alpha))
                    .toList();
            // Least squares is monotone. Of another problem, a map knows nothing.
            String condition = grid.setup().kind().type() == Recovery.class ? "" : ", if F is monotone and Lipschitz";
            return Optional.of(oriented(
                    "Remark 5.6 guarantees iPC I under this line" + condition, edge, knobs.get(0) == Knob.GAMMA));
        }
        boolean usualRadius =
                !grid.setup().isSet(ProblemOptions.RADIUS) && !grid.setup().isSet(ProblemOptions.RADIUS_SHARE);
        if (knobs.containsAll(List.of(Knob.M_SHARE, Knob.SPARSITY_SHARE)) && usualRadius) {
            return Optional.of(
                    oriented("Donoho and Tanner's limit", PhaseTransition.curve(), knobs.get(0) == Knob.M_SHARE));
        }
        return Optional.empty();
    }

    private static Guide oriented(String name, List<Point> points, boolean asGiven) {
        return new Guide(
                name,
                asGiven
                        ? points
                        : points.stream()
                                .map(point -> new Point(point.y(), point.x()))
                                .toList());
    }

    /** Dark on a light band, so that it shows on every colour of the map. */
    static void stroke(Painter painter, Shape line) {
        painter.stroke(line, Pen.of(new Ink(0xffffff, 0xffffff), 3.6));
        painter.stroke(line, Pen.of(new Ink(0, 0), 1.6));
    }

    void draw(Painter painter, AxisGrid axisGrid) {
        List<Point> onScreen = points.stream()
                .map(point -> axisGrid.toScreen(point.x(), point.y()))
                .filter(Point::isFinite)
                .toList();
        painter.clipped(axisGrid.axes().frame(), () -> stroke(painter, Painter.polyline(onScreen)));
    }
}
