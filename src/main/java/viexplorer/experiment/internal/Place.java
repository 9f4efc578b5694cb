package viexplorer.experiment.internal;

import java.util.Optional;
import viexplorer.problems.Landscape;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.PlaneSet;
import viexplorer.problems.Point;
import viexplorer.solver.Choice;

/** A point of the plane: two numbers, or a word for a point that moves with the problem. */
public sealed interface Place {
    /** Empty where the problem has no such point. */
    Optional<Point> in(PlaneProblem problem);

    static Place parse(String text) {
        for (Named named : Named.values()) {
            if (named.id().equalsIgnoreCase(text.strip())) {
                return named;
            }
        }
        return new Fixed(Point.parse(text));
    }

    record Fixed(Point point) implements Place {
        @Override
        public Optional<Point> in(PlaneProblem problem) {
            return Optional.of(point);
        }

        @Override
        public String toString() {
            return point.toString();
        }
    }

    /** Of several solutions, or zeros of F, the one nearest to the start. */
    enum Named implements Place, Choice {
        SOLUTION,
        ZERO;

        @Override
        public Optional<Point> in(PlaneProblem problem) {
            Landscape landscape = this == SOLUTION
                    ? problem.landscape()
                    : new Landscape(problem.landscape().field(), PlaneSet.Kind.PLANE.sample());
            return landscape.solutions().nearest(problem.from());
        }

        @Override
        public String toString() {
            return id();
        }
    }
}
