package viexplorer.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import viexplorer.problems.internal.Probe;

class ProbeTest {
    /** The verdict comes from the sides of C, and the residual from its projection. */
    @ParameterizedTest
    @EnumSource(PlaneSet.Kind.class)
    void theVerdictAgreesWithTheResidual(PlaneSet.Kind kind) {
        RandomPlane random = new RandomPlane(new Random(16));
        int solutions = 0;
        for (int problem = 0; problem < 12; problem++) {
            Landscape landscape = new Landscape(Field.parse(random.monotoneField()), random.set(kind));
            List<Point> points = new ArrayList<>(landscape.shape().handles());
            for (Point solution : landscape.solutions().points()) {
                points.add(solution);
                for (int i = 0; i < 40; i++) {
                    points.add(solution.plus(1, random.point(Math.pow(10, 0.5 - i / 8.0))));
                }
            }
            for (Point point : points) {
                Probe probe = new Probe(landscape, landscape.shape().project(point));
                assertThat(probe.holds())
                        .as("%s on %s", probe.x(), landscape.shape())
                        .isEqualTo(probe.residual() < 1e-9);
                solutions += probe.holds() ? 1 : 0;
                if (probe.holds() || probe.residual() > 1e-3) {
                    List<Point> violated = probe.violated(Region.about(probe.x(), 3, 3));
                    assertThat(violated.stream().anyMatch(z -> probe.value().dot(z.minus(probe.x())) < -1e-12))
                            .isEqualTo(!probe.holds());
                    assertThat(violated).allMatch(z -> probe.value().dot(z.minus(probe.x())) < 1e-9);
                }
            }
        }
        assertThat(solutions).isGreaterThanOrEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource({
        "disc 1 2 0, 1 2, true",
        "diamond 0, 0 0, true",
        "box 0 0 -1 1, 0 -1, true",
        "box 0 0 -1 1, 0 0.5, false",
        "halfplane -2 -2 4, 3 -5, true",
        "orthant, 0 0, true",
        "orthant, 0 1e-6, false"
    })
    void flatAndUnboundedSetsAreJudgedToo(String set, String x, boolean holds) {
        assertThat(probe("1; 1", set, x).holds()).isEqualTo(holds);
    }

    @Test
    void theStepReturnsToTheSet() {
        Probe probe = probe("3x + y - 5; 2x + 5y - 3", "disc 0 0 1", "0 0");

        assertThat(probe.stepped()).isEqualTo(new Point(5, 3));
        assertThat(probe.returned().distance(new Point(5, 3).unit())).isLessThan(1e-15);
        assertThat(probe.residual()).isCloseTo(1, within(1e-15));
    }

    @Test
    void aPointWhereTheFieldIsUndefinedIsNoSolution() {
        assertThat(probe("log(x); y", "box -1 1 -1 1", "-0.5 0").holds()).isFalse();
    }

    private static Probe probe(String field, String set, String x) {
        return new Probe(new Landscape(Field.parse(field), PlaneSet.parse(set)), Point.parse(x));
    }
}
