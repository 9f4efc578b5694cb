package viexplorer.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import viexplorer.base.Numbers;
import viexplorer.methods.Algorithms;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Method;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;
import viexplorer.solver.StopRule;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** On random problems in awkward units, no run is called converged while it is wrong, and easy ones do converge. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ConvergedMeansRightTest {
    enum Trouble {
        NONE,
        OFFSET,
        COLUMN_UNITS,
        NEAR_TWINS
    }

    enum Conditioning {
        GOOD,
        ONE_WEAK_COMPONENT,
        FLAT_AT_AN_ANGLE
    }

    @Property(seed = "1", tries = 120)
    void leastSquares(@ForAll Trouble trouble, @ForAll boolean wide, @ForAll boolean bounded, @ForAll long seed) {
        Random random = new Random(seed);
        int few = 3 + random.nextInt(4);
        int m = wide ? few : 5 * few;
        int n = wide ? 4 * few : few;
        double[][] columns = new Generator(seed).columns(m, n);
        double[] b = new Generator(seed)
                .measure(Matrix.ofColumns(columns), new Generator(seed).spikes(n, 3), power(random, -3, 0));
        spoil(trouble, columns, b, random);
        double unitOfA = power(random, -8, 8);
        Arrays.stream(columns).forEach(column -> Vectors.scale(unitOfA, column, column));
        Vectors.scale(power(random, -8, 8), b, b);

        Matrix a = Matrix.ofColumns(columns);
        LassoPath path = new LassoPath(a, b);
        double share = 0.1 + 1.4 * random.nextDouble();
        // Near the end of a wide problem's path, the columns in use are square and often nearly dependent.
        boolean wellConditioned = trouble == Trouble.NONE && !(wide && bounded && share > 0.5 && share < 1.1);
        double radius = bounded ? share * path.end().orElseThrow().radius() : Double.POSITIVE_INFINITY;
        double least = path.at(radius).orElseThrow().objective();
        LeastSquares problem = new LeastSquares(a, b, radius);
        for (Algorithm method : Algorithms.all()) {
            Settings settings = Settings.of(method)
                    .with(bounded ? StopRule.GAP : StopRule.STEP)
                    .with(Settings.MAX_ITERATIONS, method.equals(Method.PC2) && wellConditioned ? 20_000 : 400);
            Result result = new Solver(problem, settings).solve(new double[n]);
            if (result.converged()) {
                // ‖Ax − b‖ ≤ 10⁻⁸‖b‖ is where ½‖Ax − b‖² is lost in the rounding of ½‖b‖².
                assertThat(problem.objective(result.answer()))
                        .as("%s", method)
                        .isLessThanOrEqualTo(1.001 * least + 1e-16 * problem.gapScale());
            } else {
                assertThat(method.equals(Method.PC2) && wellConditioned)
                        .as(result.message())
                        .isFalse();
            }
        }
    }

    @Property(seed = "2", tries = 250)
    void affineFieldsInThePlane(@ForAll PlaneSet.Kind kind, @ForAll Conditioning conditioning, @ForAll long seed) {
        Random random = new Random(seed);
        RandomPlane plane = new RandomPlane(random);
        double unitOfX = power(random, -8, 8);
        double unitOfF = power(random, -8, 8);
        PlaneSet set = scaled(plane.set(kind), unitOfX);
        Point target = plane.point(unitOfX);
        Point solution = set.project(target);
        Point normal = solution.minus(target);

        Point strong = conditioning == Conditioning.ONE_WEAK_COMPONENT
                ? new Point(1, 0)
                : plane.point(1).unit();
        double weakness = conditioning == Conditioning.GOOD ? power(random, -1, 0) : power(random, -9, -2);
        double turn = weakness * random.nextGaussian();
        VariationalInequality problem = VariationalInequality.of(
                x -> {
                    Point offset = Point.of(x).minus(solution);
                    return normal.plus(strong.dot(offset), strong)
                            .plus(weakness * strong.turned().dot(offset), strong.turned())
                            .plus(turn, offset.turned())
                            .times(unitOfF)
                            .toArray();
                },
                set.set());
        Point start = random.nextBoolean() ? Point.ORIGIN : plane.point(unitOfX);
        StopRule rule = random.nextBoolean() ? StopRule.RESIDUAL : StopRule.STEP;
        for (Algorithm method : Algorithms.all().stream()
                .filter(any -> any.objectionTo(problem).isEmpty())
                .toList()) {
            boolean easy = method.equals(Method.PC2) && conditioning == Conditioning.GOOD;
            Settings settings = Settings.of(method).with(rule).with(Settings.MAX_ITERATIONS, easy ? 5000 : 200);
            Result result = new Solver(problem, settings).solve(start.toArray());
            if (result.converged()) {
                assertThat(Point.of(result.answer()).distance(solution) / unitOfX)
                        .as("%s", method)
                        .isLessThan(1e-3);
            } else {
                assertThat(easy).as(result.message()).isFalse();
            }
        }
    }

    private static void spoil(Trouble trouble, double[][] columns, double[] b, Random random) {
        switch (trouble) {
            case NONE -> {}
            case OFFSET -> {
                Arrays.fill(columns[0], 1);
                Vectors.combine(b, power(random, 1, 6), columns[0], b);
            }
            case COLUMN_UNITS ->
                Arrays.stream(columns).forEach(column -> Vectors.scale(power(random, -8, 8), column, column));
            case NEAR_TWINS -> Vectors.combine(columns[1], power(random, -9, -2), columns[0], columns[0]);
        }
    }

    private static PlaneSet scaled(PlaneSet set, double unit) {
        double[] numbers = Numbers.parseAll(set.numbersText());
        for (int i = set.kind() == PlaneSet.Kind.HALFPLANE ? 2 : 0; i < numbers.length; i++) {
            numbers[i] *= unit;
        }
        return PlaneSet.parse(set.kind().id() + " " + Numbers.exactAll(numbers));
    }

    private static double power(Random random, double low, double high) {
        return Math.pow(10, low + (high - low) * random.nextDouble());
    }
}
