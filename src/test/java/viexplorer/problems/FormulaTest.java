package viexplorer.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static viexplorer.Refusals.assertOneSentence;
import static viexplorer.Refusals.assertRefused;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.Mutations;
import viexplorer.base.BadInputException;

class FormulaTest {
    private static final List<String> VALID =
            List.of("3x + y - 5", "max(x, 0) - |y|^2", "sin 2x cos(πy) / 1,5e-1", "√(x² + y²)");
    private static final List<String> PIECES =
            List.of("(", ")", "|", "^", "-", ",", ".", "e", "min", "sin", "9e999", "\0", "\n", "İ", "😀", "²", " ");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        2x; 4
        x^3; 8
        -x^2; -4
        −x − y; -5
        2^-x; 0.25
        x^y^2; 512
        x**y; 8
        x²y + x³; 20
        xy; 6
        2(x + 1)(y - 1); 12
        1/2x; 1
        x - y - 1; -2
        12/x/y; 2
        x·y × 2 ÷ 4; 3
        0,5x + .5; 1.5
        1e-1x; 0.2
        2e - e^1 - exp(1); 0
        sin(pi/x); 1
        cos πx; 1
        cos 2πx cos πy; -1
        sin(x)^2 + cos(x)^2; 1
        abs(x - y); 1
        2|x - y| + ||x| - |y||; 3
        max(1,5) + min(x, y); 7
        ln e + log(e); 2
        √(8x) + cbrt(-8); 2
        SIGN(X - Y); -1
        """)
    void readsWhatIsWrittenOnABlackboard(String text, double atTwoThree) {
        assertThat(Formula.parse(text).at(2, 3)).isCloseTo(atTwoThree, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        ''; is empty
        x +; ends where a number
        (x + y; ends where ")"
        x + y); ")" at character 6
        2z; "z" at character 2
        x + foo(y); "foo" at character 5
        x 2; "2" at character 3
        max(x); where "," should be
        |x; ends where "|"
        x + 😀; "😀" at character 5
        1e999; too large
        """)
    void saysWhereAMistakeIs(String text, String phrase) {
        assertRefused(() -> Formula.parse(text), phrase);
    }

    @Test
    void hasLimitsOfLengthAndNesting() {
        assertThat(Formula.parse("x+".repeat(249) + "10").at(1, 0)).isEqualTo(259);
        assertRefused(() -> Formula.parse("x+".repeat(250) + "1"), "at most 500 characters");
        assertThat(Formula.parse("(".repeat(40) + "x" + ")".repeat(40)).at(1, 0))
                .isEqualTo(1);
        for (String deep :
                List.of("(".repeat(41) + "x" + ")".repeat(41), "-".repeat(400) + "x", "x^".repeat(200) + "x")) {
            assertRefused(() -> Formula.parse(deep), "at most 40 levels");
        }
    }

    @Test
    void isNotFiniteWhereItIsUndefined() {
        assertThat(Formula.parse("1/x").at(0, 0)).isInfinite();
        assertThat(Formula.parse("sqrt(x)").at(-1, 0)).isNaN();
    }

    @Test
    void aFieldIsTwoFormulas() {
        assertThat(Field.parse("y;-x").at(new Point(1, 2))).isEqualTo(new Point(2, -1));
        assertRefused(() -> Field.parse("y, -x"), "semicolon");
        assertRefused(() -> Field.parse("x; y; 1"), "semicolon");
    }

    @Property(seed = "1", tries = 2000, shrinking = ShrinkingMode.OFF)
    void mutatedTextIsReadOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        String text = Mutations.of(Mutations.oneOf(VALID, random), PIECES, random);
        try {
            Formula formula = Formula.parse(text);
            assertThat(Double.valueOf(Formula.parse(formula.toString()).at(0.3, -2)))
                    .isEqualTo(Double.valueOf(formula.at(0.3, -2)));
        } catch (BadInputException refusal) {
            assertOneSentence(refusal.sentence());
        }
    }
}
