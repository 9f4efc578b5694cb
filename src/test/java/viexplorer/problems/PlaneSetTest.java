package viexplorer.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.Refusals.assertOneSentence;
import static viexplorer.Refusals.assertRefused;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.Mutations;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;

@PropertyDefaults(tries = 400, shrinking = ShrinkingMode.OFF)
class PlaneSetTest {
    @Property(seed = "1")
    void aProjectionIsFeasibleIdempotentAndNearest(@ForAll PlaneSet.Kind kind, @ForAll long seed) {
        RandomPlane plane = new RandomPlane(new Random(seed));
        PlaneSet set = plane.set(kind);
        Point x = plane.point(Math.pow(10, plane.random().nextInt(5) - 1));
        Point p = set.project(x);
        double rounding = 1e-11 * (1 + x.length());
        assertThat(excess(set, p)).isLessThanOrEqualTo(rounding);
        assertThat(set.project(p).distance(p)).isLessThanOrEqualTo(rounding);
        for (int i = 0; i < 50; i++) {
            Point other = plane.point(2);
            Point z = excess(set, other) <= 0 ? other : set.project(other);
            assertThat(x.minus(p).dot(z.minus(p))).isLessThanOrEqualTo(rounding * (1 + x.length()));
        }
    }

    @Property(seed = "2")
    void aDraggedSetIsWrittenAsItIs(@ForAll PlaneSet.Kind kind, @ForAll long seed) {
        RandomPlane plane = new RandomPlane(new Random(seed));
        PlaneSet set = plane.set(kind);
        assertThat(PlaneSet.parse(set.toString())).isEqualTo(set);
        for (int handle = 0; handle < set.handles().size(); handle++) {
            try {
                PlaneSet moved = set.withHandle(handle, handle == 1 ? new Point(-0.0, 1) : plane.point(2));
                assertThat(PlaneSet.parse(moved.toString())).isEqualTo(moved);
            } catch (BadInputException refusal) {
                assertThat(refusal).hasMessageContaining("not convex");
            }
        }
    }

    @Property(seed = "3")
    void theOutlineLiesInTheSet(@ForAll PlaneSet.Kind kind, @ForAll long seed) {
        RandomPlane plane = new RandomPlane(new Random(seed));
        PlaneSet set = plane.set(kind);
        double half = Math.pow(10, -plane.random().nextInt(6));
        assertThat(set.outline(Region.about(set.project(plane.point(3)), half, half)))
                .isNotEmpty()
                .allSatisfy(corner ->
                        assertThat(set.project(corner).distance(corner)).isLessThan(half / 100));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        box 1 -1 0 1; empty
        disc 0 0 -1; empty
        diamond -1; empty
        halfplane 0 0 -1; empty or the whole plane
        polygon 0 0 2 0 1 0.5 2 2 0 2; bends inward at (1, 0.5)
        polygon 0 0 1 1 1 0 0 1; not convex
        polygon 0 10 6 -8 -10 3 10 3 -6 -8; sides cross
        polygon 0 0 1 1 2 2; no area
        polygon 1 1 1 1 1 1; no area
        polygon 0 0 1 1; 3 to 100 corners
        box 0 1; X0 X1 Y0 Y1
        orthant 1; no numbers
        disc 0 0 1e200; within ±1e100
        disc 0 0 r; "r" is not a number
        ellipse 1 2; must be one of
        """)
    void explainsASetThatCannotBeUsed(String text, String phrase) {
        assertRefused(() -> PlaneSet.parse(text), phrase);
    }

    @ParameterizedTest
    @CsvSource({"box 1 1 2 2, 1 2", "disc 1 2 0, 1 2", "diamond 0, 0 0", "polygon 0 0 1 0 2 0 0 2 0 0, 2 0"})
    void takesDegenerateSets(String text, String nearest) {
        assertThat(PlaneSet.parse(text).project(new Point(9, 1))).isEqualTo(Point.parse(nearest));
    }

    @Test
    void takesPastedSpacesAndMinusSigns() {
        assertThat(PlaneSet.parse("disc\u00a0−1\u00a00 2")).isEqualTo(PlaneSet.parse("disc -1 0 2"));
        assertThat(Point.parse("(0,5,\u00a0−1)")).isEqualTo(new Point(0.5, -1));
    }

    @Property(seed = "4", tries = 1000)
    void mutatedTextIsReadOrRefused(@ForAll PlaneSet.Kind kind, @ForAll long seed) {
        String text = Mutations.of(
                kind.sample().toString(), List.of("-", " ", "0", "e99", "e-200", ",", "("), new Random(seed));
        try {
            assertThat(PlaneSet.parse(text).project(new Point(3, -2)).isFinite())
                    .as(text)
                    .isTrue();
        } catch (BadInputException refusal) {
            assertOneSentence(refusal.sentence());
        }
    }

    /** How far a point is outside, from the set's definition and not from its projection. */
    private static double excess(PlaneSet set, Point z) {
        double[] n = Numbers.parseAll(set.numbersText());
        return switch (set.kind()) {
            case PLANE -> 0;
            case BOX -> Math.max(Math.max(n[0] - z.x(), z.x() - n[1]), Math.max(n[2] - z.y(), z.y() - n[3]));
            case DISC -> Math.hypot(z.x() - n[0], z.y() - n[1]) - n[2];
            case DIAMOND -> Math.abs(z.x()) + Math.abs(z.y()) - n[0];
            case HALFPLANE -> n[0] * z.x() + n[1] * z.y() - n[2];
            case ORTHANT -> -Math.min(z.x(), z.y());
            case POLYGON -> {
                List<Point> corners = set.handles();
                DoubleSummaryStatistics sides = IntStream.range(0, corners.size())
                        .mapToDouble(i -> corners.get((i + 1) % corners.size())
                                .minus(corners.get(i))
                                .cross(z.minus(corners.get(i))))
                        .summaryStatistics();
                yield Math.min(sides.getMax(), -sides.getMin());
            }
        };
    }
}
