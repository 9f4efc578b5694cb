package viexplorer.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static viexplorer.Refusals.assertRefused;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MistakeTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            beta = 1\\nF(x) = x - betta x => line 2, column 12 => nearest known name is beta
            a = 1\\nF(x) = ax => line 2, column 8 => as in a x
            F(x) = Norm(x) => line 1, column 8 => is norm
            F(x) = F(x) => line 1, column 8 => only earlier lines
            F(x) = x + q\\nq = 1 => line 1, column 12 => until line 2
            F(x) = (x + 1\\nq = 1 => line 1, column 8 => never closed
            F(x) = x + => line 1, column 11 => line ends
            F(x) = x $ 2 => line 1, column 10 => no meaning
            F(x) = x \033 2 => line 1, column 10 => U+001B
            F(x) = 0,5 x => line 1, column 9 => decimal point
            F(x) = [1 2] => line 1, column 11 => comma
            F(x) = [1 -2] => line 1, column 11 => comma
            F(x) = sin x => line 1, column 8 => round brackets
            F(x) = dot(x) => line 1, column 8 => takes 2 arguments, not 1
            F(x) = if(x = 1, 1, 2) => line 1, column 13 => ==
            F(x) = 1 + (x + [1, 2, 3]) => line 1, column 13 => length 2 and the other a vector of length 3
            F(x) = eye(3) x => line 1, column 8 => 3×3 matrix cannot multiply
            F(x) = x[3] => line 1, column 8 => index 3
            F(x) = x[x[1]] => line 1, column 10 => before the run
            F(x) = [1, 2; 3] => line 1, column 8 => differ in length
            F(x) = zeros(1.5) => line 1, column 8 => whole number
            F(x) = x + normal(2) => line 1, column 12 => earlier line
            F(x) = "x" => line 1, column 8 => not a text
            F(x) = 1e999 => line 1, column 8 => too large
            F(x, y) = x => line 1, column 1 => one argument
            state y = 1 => line 1, column 1 => belongs in a method
            parm a = 1 => line 1, column 1 => param
            param a = 1\\na = 2 => line 2, column 1 => is a param
            param integer n = 1.5 => line 1, column 1 => whole number
            param a = [1, 2] => line 1, column 11 => must be a number
            A = eye(6000) => line 1, column 5 => limit of 25,000,000 entries
            A = normal(1e5, 1e5) => line 1, column 5 => limit of 25,000,000 entries
            A = zeros(1e300) => line 1, column 5 => limit
            A = ones(3000, 3000) ones(3000, 3000) => line 1, column 1 => arithmetic steps before the run
            F(x) = (x[1] ones(1100, 1100)) (x[2] ones(1100, 1100)) => line 1, column 1 => in one evaluation
            """)
    void aMistakeIsNamedAtItsPlace(String text, String place, String words) {
        assertRefused(() -> Texts.field(text.replace("\\n", "\n"), 2), place + ":", words);
    }

    @Test
    void aMistakeMarksTheWholeWord() {
        String text = "x = x\r\nx = P(x - γF(wrong))";
        Mistake mistake = catchThrowableOfType(Mistake.class, () -> Script.parse(text, Dialect.METHOD));
        assertThat(mistake.place()).isEqualTo(new Place(text.indexOf("wrong"), 5, 2, 14));
        assertThat(mistake.reason()).startsWith("The name \"wrong\" is unknown");
        assertThat(mistake.in("mine.method")).hasMessageStartingWith("In mine.method, line 2, column 14: the name");
    }

    @Test
    void aValueForAnUnknownParamIsRefused() {
        assertRefused(
                () -> Texts.program(Script.parse(Texts.COURNOT, Dialect.PROBLEM), Map.of("demnad", 1.0)),
                "demnad",
                "is demand");
    }

    @Test
    void lengthAndNestingAreLimited() {
        assertRefused(() -> Texts.value("#\n".repeat(10_001) + "1"), "line 10001", "20,000 characters");
        for (String opening : new String[] {"(", "[", "-", "2^", "sin(", "√", "1 or "}) {
            assertRefused(() -> Texts.value(opening.repeat(3000) + "1"), "40 levels");
        }
        assertRefused(() -> Texts.value("1" + "'".repeat(3000)), "40 levels");
        assertRefused(() -> Texts.field("F(x) = x" + " x".repeat(5000), 1), "1,000 operations");
        assertRefused(() -> Texts.field(tower(500, i -> "g" + i + "(v)"), 1), "400 levels");
    }

    @Test
    void functionsThatCallFunctionsCannotBlowUp() {
        assertThat(Texts.field(tower(60, i -> "g" + i + "(v) + g" + i + "(v)"), 1)
                        .apply(1))
                .containsExactly(0x1p60);
        assertRefused(() -> Texts.field(tower(60, i -> "g" + i + "(v + 1) + g" + i + "(2v)"), 1), "100,000 parts");
        assertRefused(
                () -> Texts.field(tower(60, i -> "if(v[1] > " + i + ", g" + i + "(v), -g" + i + "(v))"), 1),
                "100,000 parts");
    }

    @Test
    void aLargeValueIsRefusedBeforeItIsAllocated() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertRefused(() -> Texts.value("A = ones(5000, 5000)\nB = A + [1, 2]\n1"), "do not fit");
        assertRefused(() -> Texts.value("join(range(2e7), range(2e7))"), "25,000,000 entries");
        assertRefused(() -> Texts.value("normal(6000, 6000)"), "25,000,000 entries");
        assertRefused(() -> Texts.value("eye(3000) eye(3000)"), "arithmetic steps");
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(20_000_000);
    }

    @Test
    void anInterruptEndsAnEvaluation() {
        Routine field = Texts.field("F(x) = sin(x)", 1);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> field.apply(1)).isInstanceOf(CancellationException.class);
            assertThatThrownBy(() -> Texts.value("eye(2000) eye(2000)")).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    private static String tower(int height, IntFunction<String> ofTheOneBelow) {
        return "g0(v) = v\n"
                + IntStream.range(0, height)
                        .mapToObj(i -> "g" + (i + 1) + "(v) = " + ofTheOneBelow.apply(i) + "\n")
                        .collect(Collectors.joining())
                + "F(x) = g" + height + "(x)";
    }
}
