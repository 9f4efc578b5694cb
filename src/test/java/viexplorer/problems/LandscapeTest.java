package viexplorer.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LandscapeTest {
    @ParameterizedTest
    @CsvSource({
        "y; -x, true, false, 1",
        "2x + y; x + 2y, true, true, 3",
        "-x; 2y, false, true, 2",
        "1; 1, true, true, 0"
    })
    void estimatesWhatKindOfFieldItIs(String field, boolean monotone, boolean gradient, double lipschitz) {
        FieldSurvey survey = landscape(field, "disc 0 0 1").survey();
        assertThat(survey.isMonotone()).isEqualTo(monotone);
        assertThat(survey.isGradient()).isEqualTo(gradient);
        assertThat(survey.lipschitz()).isCloseTo(lipschitz, within(1e-6));
        assertThat(survey.inWords()).startsWith("Estimated");
    }

    @Test
    void findsBothEndsOfASegmentOfSolutions() {
        SolutionSet solutions = landscape("x + y - 1; x + y - 1", "box 0 1 0 1").solutions();
        assertThat(solutions.points()).hasSize(2);
        assertThat(solutions.nearest(new Point(5, 0)).orElseThrow().distance(new Point(1, 0)))
                .isLessThan(1e-6);
        assertThat(solutions.nearest(new Point(0, 5)).orElseThrow().distance(new Point(0, 1)))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource({"1; 1, plane", "exp(x); y, plane", "-1; y, orthant", "ln(-1); y, disc 0 0 1", "1/(1 + x^2); y, plane"})
    void inventsNoSolution(String field, String set) {
        assertThat(landscape(field, set).solutions().points()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"x - 500; y + 7, 500 -7", "x + y - 100; x + y - 100, 50 50"})
    void findsSolutionsFarFromWhereItSampled(String field, String nearest) {
        assertThat(landscape(field, "plane")
                        .solutions()
                        .nearest(Point.ORIGIN)
                        .orElseThrow()
                        .distance(Point.parse(nearest)))
                .isLessThan(1e-5);
    }

    @Test
    void aFieldThatDoesReachZeroFarOutKeepsItsSolutions() {
        assertThat(landscape("max(0, x + 10); y", "plane").solutions().points())
                .isNotEmpty()
                .allMatch(point -> point.x() <= -10 && Math.abs(point.y()) < 1e-9);
    }

    @Property(seed = "1", shrinking = ShrinkingMode.OFF)
    void findsTheOneSolutionOfAStronglyMonotoneField(@ForAll PlaneSet.Kind kind, @ForAll long seed) {
        RandomPlane plane = new RandomPlane(new Random(seed));
        Landscape landscape = new Landscape(Field.parse(plane.monotoneField()), plane.set(kind));
        assertThat(landscape.solutions().points())
                .as("%s on %s", landscape.field(), landscape.shape())
                .singleElement()
                .satisfies(solution ->
                        assertThat(landscape.residual(solution.toArray(), 1)).isLessThan(1e-8));
    }

    private static Landscape landscape(String field, String set) {
        return new Landscape(Field.parse(field), PlaneSet.parse(set));
    }
}
