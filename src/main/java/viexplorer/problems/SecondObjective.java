package viexplorer.problems;

import java.util.Arrays;
import java.util.stream.IntStream;
import viexplorer.solver.Vectors;

/** The φ that superiorization lowers on the way to a solution. Equal objectives steer alike. */
public interface SecondObjective {
    double value(double[] x);

    double[] subgradient(double[] x);

    /** ‖x‖₁. */
    record L1Norm() implements SecondObjective {
        @Override
        public double value(double[] x) {
            return Vectors.norm1(x);
        }

        @Override
        public double[] subgradient(double[] x) {
            return Arrays.stream(x).map(Math::signum).toArray();
        }
    }

    /** The sum of the jumps between neighbouring entries. */
    record TotalVariation() implements SecondObjective {
        @Override
        public double value(double[] x) {
            return IntStream.range(1, x.length)
                    .mapToDouble(i -> Math.abs(x[i] - x[i - 1]))
                    .sum();
        }

        @Override
        public double[] subgradient(double[] x) {
            double[] slope = new double[x.length];
            for (int i = 1; i < x.length; i++) {
                double jump = Math.signum(x[i] - x[i - 1]);
                slope[i] += jump;
                slope[i - 1] -= jump;
            }
            return slope;
        }
    }

    record DistanceTo(Point target) implements SecondObjective {
        @Override
        public double value(double[] x) {
            return Point.of(x).distance(target);
        }

        @Override
        public double[] subgradient(double[] x) {
            return Point.of(x).minus(target).unit().toArray();
        }
    }

    record Typed(Formula formula) implements SecondObjective {
        @Override
        public double value(double[] x) {
            return formula.at(x[0], x[1]);
        }

        @Override
        public double[] subgradient(double[] x) {
            return formula.gradient(x[0], x[1]);
        }
    }
}
