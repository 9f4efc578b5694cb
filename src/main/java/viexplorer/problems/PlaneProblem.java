package viexplorer.problems;

import java.util.Optional;
import viexplorer.base.Numbers;
import viexplorer.problems.FieldFacts.Grounds;
import viexplorer.solver.VariationalInequality;

/** A variational inequality in two variables, with a start. */
public record PlaneProblem(Landscape landscape, Point from) implements Problem {
    private static final double BADLY_SCALED = 300;

    @Override
    public VariationalInequality inequality() {
        return landscape;
    }

    @Override
    public double[] start() {
        return from.toArray();
    }

    @Override
    public double objective(double[] x) {
        return Double.NaN;
    }

    @Override
    public double error(double[] x) {
        Point point = Point.of(x);
        return landscape.solutions().nearest(point).map(point::distance).orElse(Double.NaN);
    }

    @Override
    public Optional<double[]> nearestSolution(double[] x) {
        return landscape.solutions().nearest(Point.of(x)).map(Point::toArray);
    }

    @Override
    public boolean isLarge() {
        return false;
    }

    @Override
    public FieldFacts facts() {
        return landscape.factsFrom(from);
    }

    @Override
    public String advice() {
        FieldFacts facts = facts();
        if (facts.monotone().grounds() == Grounds.FAILS) {
            return "F is not monotone, so no method is promised to converge.";
        }
        if (facts.lipschitz().grounds() == Grounds.FAILS) {
            return "F is not Lipschitz, so no method is promised to converge.";
        }
        if (!hasSolution() && !facts.stronglyMonotone()) {
            return "No solution was found, and there may be none; a bounded set would have one.";
        }
        Field.Slope slope =
                landscape.field().slope(landscape.solutions().nearest(from).orElse(from));
        double condition = slope.norm() / (Math.abs(slope.a() * slope.d() - slope.b() * slope.c()) / slope.norm());
        return condition > BADLY_SCALED && Double.isFinite(condition)
                ? "F is " + Numbers.brief(condition, 2)
                        + " times as steep in one direction as in another, which slows every method: rescale it."
                : "";
    }
}
