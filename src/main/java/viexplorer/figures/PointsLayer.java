package viexplorer.figures;

import java.util.List;
import java.util.Optional;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.internal.Marks;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Point;
import viexplorer.problems.SolutionSet;

/** The named points of the plane: solutions, handles, the start, the target and the user's marks. */
record PointsLayer(PlaneSketch sketch, Setup setup, PlaneProblem problem, Optional<StepView> scene) {
    private static final double STAR = 9;
    private static final double HANDLE = 4.5;

    /** A segment or an area of solutions, which lies under the paths. */
    void drawSolutionSet() {
        List<Point> corners = solutions().points();
        if (!solutions().joined() || corners.size() < 2) {
            return;
        }
        for (int i = 0; i < (corners.size() == 2 ? 1 : corners.size()); i++) {
            sketch.line(
                    corners.get(i),
                    corners.get((i + 1) % corners.size()),
                    Pen.of(Ink.TEXT, 5).faded(0.35));
        }
        sketch.axes()
                .visible(corners.get(0), corners.get(1))
                .ifPresent(ends -> sketch.labels().add("solutions", ends.get(0).toward(ends.get(1), 0.3), Ink.TEXT));
    }

    /** A handle that lies on a star becomes a frame around it. */
    void drawHandles() {
        Pen pen = Pen.of(Ink.SET_EDGE, 1.6);
        for (Point handle : problem.landscape().shape().handles()) {
            boolean onAStar = stars().stream()
                    .anyMatch(
                            star -> star.distance(handle) < STAR * sketch.axes().perPoint());
            sketch.onScreen(handle, at -> {
                if (onAStar) {
                    sketch.painter().stroke(Painter.square(at, STAR + 2), pen);
                } else {
                    sketch.painter().hollow(Painter.square(at, HANDLE), pen);
                }
                sketch.labels().avoid(at.plus(-HANDLE, new Point(1, 1)), at.plus(HANDLE, new Point(1, 1)));
            });
        }
    }

    void drawStars() {
        for (Point solution : stars()) {
            sketch.onScreen(solution, at -> {
                sketch.painter().stroke(Painter.star(at, STAR), Pen.of(Ink.GROUND, 2));
                sketch.painter().fill(Painter.star(at, STAR), Ink.TEXT);
                sketch.labels().name(solution, "x*", at, Ink.TEXT);
            });
        }
    }

    void drawMarks() {
        for (Marks.Mark mark : setup.get(PlaneOptions.MARKS).all()) {
            mark.place()
                    .in(problem)
                    .ifPresent(point -> sketch.onScreen(point, at -> {
                        sketch.painter().cross(at, 6.5, Pen.of(Ink.GROUND, 5));
                        sketch.painter().cross(at, 6, Pen.of(Ink.VERMILION, 2.6));
                        sketch.labels().add(mark.label(), at, Ink.VERMILION);
                    }));
        }
    }

    void drawStartAndTarget() {
        Painter painter = sketch.painter();
        if (PerturbationOptions.isInPlay(PerturbationOptions.TARGET, setup)) {
            sketch.onScreen(setup.get(PerturbationOptions.TARGET), at -> {
                painter.stroke(Painter.circle(at, 8), Pen.of(Ink.VIOLET, 1.8));
                painter.dot(at, 3, Ink.VIOLET);
                sketch.labels().name(setup.get(PerturbationOptions.TARGET), "target", at, Ink.VIOLET);
            });
        }
        sketch.onScreen(problem.from(), at -> {
            painter.stroke(Painter.circle(at, 7.5), Pen.of(Ink.GROUND, 3.6));
            painter.stroke(Painter.circle(at, 7.5), Pen.of(Ink.TEXT, 1.8));
            if (scene.filter(step -> step.k() == 0).isEmpty()) {
                painter.dot(at, 2.5, Ink.TEXT);
                sketch.labels().name(problem.from(), "x⁰", at, Ink.TEXT);
            }
        });
    }

    private List<Point> stars() {
        return solutions().joined() && solutions().points().size() > 1
                ? scene.flatMap(StepView::solution).stream().toList()
                : solutions().points();
    }

    /** None while the answer is hidden, or while the picture is of C alone. */
    private SolutionSet solutions() {
        return setup.get(PlaneOptions.HIDE_ANSWER)
                        || setup.get(PlaneOptions.TOOL).projects()
                ? new SolutionSet(List.of(), false)
                : problem.landscape().solutions();
    }
}
