package viexplorer.problems;

import java.util.Optional;
import viexplorer.solver.VariationalInequality;

/** A variational inequality in two variables, with a start. */
public record PlaneProblem(Landscape landscape, Point from) implements Problem {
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
    public String advice() {
        return landscape.survey().monotonicity() < 0 ? "F is not monotone, so no method is promised to converge." : "";
    }
}
