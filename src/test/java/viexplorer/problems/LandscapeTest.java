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
import org.junit.jupiter.params.provider.ValueSource;

class LandscapeTest {
    @ParameterizedTest
    @CsvSource({
        "y; -x, true, false, 1",
        "2x + y; x + 2y, true, true, 3",
        "-x; 2y, false, true, 2",
        "x + 1e-7y; 1e-7(y - x), true, false, 1",
        "1; 1, true, true, 0"
    })
    void estimatesWhatKindOfFieldItIs(String field, boolean monotone, boolean gradient, double lipschitz) {
        FieldSurvey survey = landscape(field, "disc 0 0 1").survey();
        assertThat(survey.isMonotone()).isEqualTo(monotone);
        assertThat(survey.isGradient()).isEqualTo(gradient);
        assertThat(survey.lipschitz()).isCloseTo(lipschitz, within(1e-6));
        assertThat(survey.inWords()).startsWith("Estimated");
    }

    @ParameterizedTest
    @CsvSource({
        "2x + y; x + 2y, F is affine",
        "x^3; y, Estimated",
        "x y; 0, Estimated",
        "x/(1 + y^2); y, Estimated",
        "sign(x); y, F is not Lipschitz"
    })
    void tellsAProofFromAnEstimate(String field, String words) {
        assertThat(landscape(field, "disc 0 0 1").inWords()).startsWith(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sin(x y)",
                "cos x/y",
                "tan x",
                "asin x + 2acos y",
                "atan(x/y)",
                "sinh x cosh y",
                "tanh x",
                "exp(-x)",
                "ln x + 2log y",
                "sqrt x",
                "cbrt(-y)",
                "|x - y|",
                "sign(x) y",
                "x^y",
                "(-x)^3",
                "2^x",
                "min(x, y) - 3max(x, y)",
                "x² y³"
            })
    void derivativesMatchDifferences(String text) {
        Formula f = Formula.parse(text);
        double h = 1e-6;
        assertThat(f.gradient(0.3, 0.7))
                .containsExactly(
                        new double[] {
                            (f.at(0.3 + h, 0.7) - f.at(0.3 - h, 0.7)) / (2 * h),
                            (f.at(0.3, 0.7 + h) - f.at(0.3, 0.7 - h)) / (2 * h)
                        },
                        within(1e-8));
    }

    @Test
    void solutionsEitherSideOfAJumpAreNotJoined() {
        SolutionSet solutions = landscape("x + 2sign(1 - x); y", "plane").solutions();
        assertThat(solutions.joined()).isFalse();
        assertThat(solutions.points()).hasSize(2).allMatch(point -> Math.abs(Math.abs(point.x()) - 2) < 1e-9);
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
    @CsvSource({
        "x - 500; y + 7, 500 -7",
        "x - 1e9; y, 1e9 0",
        "x - 1; 1e-7(y - 500), 1 500",
        "x + y - 100; x + y - 100, 50 50"
    })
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
