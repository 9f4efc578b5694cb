package viexplorer.experiment.internal;

import static viexplorer.experiment.Option.Scope.VIEW;

import java.util.List;
import viexplorer.experiment.Option;
import viexplorer.solver.Choice;

/** The plane's tools, and what else a lesson asks of its picture. */
public final class PlaneOptions {
    public enum Tool implements Choice {
        NONE("No tool"),
        INEQUALITY("The inequality at a point"),
        RESIDUAL("The step and residual at a point"),
        PROJECTION("Project a point"),
        TWO_PROJECTIONS("Project two points"),
        ITERATIONS("Every start: iterations needed"),
        ENDS("Every start: where it ends");

        private final String label;

        Tool(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }

        public boolean probes() {
            return this == INEQUALITY || this == RESIDUAL;
        }

        public boolean projects() {
            return this == PROJECTION || this == TWO_PROJECTIONS;
        }

        public boolean mapsStarts() {
            return this == ITERATIONS || this == ENDS;
        }

        /** Whether the tool's own points take the place of the runs. */
        public boolean hasPoints() {
            return probes() || projects();
        }
    }

    public static final Option<Tool> TOOL = Option.choice(
            VIEW,
            "tool",
            "Tools",
            Tool.class,
            "Probe the inequality at a point, project points on C, or colour the plane by the run from every start.");

    public static final Option<Place> POINT = Option.text(
            VIEW,
            "point",
            "tool's point",
            "\"X Y\"|solution|zero",
            Place::parse,
            "The point that the tool probes or projects.");

    public static final Option<Place> SECOND_POINT = Option.text(
            VIEW,
            "second-point",
            "tool's second point",
            "\"X Y\"|solution|zero",
            Place::parse,
            "The point z of C at which a projection's angle is measured, or the second point to project.");

    public static final Option<Marks> MARKS = Option.text(
                    VIEW,
                    "mark",
                    "marked points",
                    "\"X Y LABEL; …\"",
                    Marks::parse,
                    "Points to mark and label. The word zero or solution can stand for X Y.")
            .standard(Marks.NONE);

    public static final Option<Boolean> HIDE_ANSWER = Option.flag(
            VIEW,
            "hide-answer",
            "Hide the answer",
            "Leave out the solutions and all that points to them. Paths are drawn only up to a given --k.");

    public static final Option<Boolean> SOLUTION_LEVEL = Option.flag(
            VIEW,
            "solution-level",
            "Level curve through the solution",
            "Where F is the gradient of f, draw the level curve of f through the solution.");

    public static final Option<IterationRange> HOLD = Option.text(
            VIEW,
            "hold",
            "iterations in view",
            "FROM:TO",
            IterationRange::parse,
            "Hold one view that fits these iterations of the curve in focus, so that its moves are seen to shrink.");

    public static final List<Option<?>> ALL =
            List.of(TOOL, POINT, SECOND_POINT, MARKS, HIDE_ANSWER, SOLUTION_LEVEL, HOLD);

    private PlaneOptions() {}
}
