package viexplorer.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import viexplorer.bench.Baseline;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;
import viexplorer.solver.StepRule;
import viexplorer.solver.Stepper;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** The tuned path against the benchmarks' plain one. */
@Tag("slow")
class TunedPathTest {
    private record Paths(VariationalInequality tuned, VariationalInequality plain) {}

    @ParameterizedTest
    @EnumSource
    void theFirstFiftyIteratesAgree(Shape shape) {
        Paths paths = paths(shape);
        List<Settings> all = new ArrayList<>();
        for (Method method : Method.values()) {
            all.add(Settings.of(method));
        }
        for (Method method : List.of(Method.PC1, Method.IPC2_1, Method.IPC2_2)) {
            all.add(Settings.of(method).with(StepRule.ARMIJO));
        }
        for (Settings settings : all) {
            Stepper tuned = new Stepper(paths.tuned, settings, Checkpoint.start(new double[shape.n]));
            Stepper plain = new Stepper(paths.plain, settings, Checkpoint.start(new double[shape.n]));
            while (plain.k() < 50) {
                tuned.advance();
                plain.advance();
                String name = settings.method() + " " + settings.stepRule() + " at " + plain.k();
                assertThat(Vectors.distance(tuned.x(), plain.x())).as(name).isLessThan(1e-9);
                // Once a run has converged, rounding decides which trial passes.
                if (plain.stepLength() > 1e-9) {
                    assertThat(tuned.beta()).as(name).isEqualTo(plain.beta());
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theCountsAgree(Shape shape) {
        Paths paths = paths(shape);
        for (Method method : List.of(Method.PC1, Method.PC2, Method.IPC1_2, Method.IPC2_2)) {
            boolean slow = shape == Shape.BADLY_SCALED || shape == Shape.TOO_WIDE_FOR_GRAM;
            Stepper tuned = toAShortStep(paths.tuned, method, shape, slow ? 1e-3 : 1e-6);
            Stepper plain = toAShortStep(paths.plain, method, shape, slow ? 1e-3 : 1e-6);
            assertThat(tuned.k()).isLessThan(20_000).isCloseTo(plain.k(), withinPercentage(2));
            assertThat(tuned.evaluations()).isCloseTo(plain.evaluations(), withinPercentage(2));
        }
    }

    /** Not to a confirmed stop: on the badly scaled shape, a short step is far from a solution. */
    private static Stepper toAShortStep(VariationalInequality problem, Method method, Shape shape, double length) {
        Stepper stepper = new Stepper(problem, Settings.of(method), Checkpoint.start(new double[shape.n]));
        while (!(stepper.stepLength() <= length) && stepper.k() < 20_000) {
            stepper.advance();
        }
        return stepper;
    }

    private static Paths paths(Shape shape) {
        Generator generator = new Generator(2);
        Matrix a = shape.matrix();
        double[] truth = generator.spikes(shape.n, Math.min(shape.n, 5));
        double[] b = generator.measure(a, truth, 0.01);
        double radius = Vectors.norm1(truth);
        return new Paths(new LeastSquares(a, b, radius), new Baseline(shape.entries(), b, radius));
    }
}
