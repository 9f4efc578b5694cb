package viexplorer.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.base.Numbers;
import viexplorer.base.Workers;

class EvaluationTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " is ", quoteCharacter = '`', textBlock = """
            1 + 2 * 3^2 is 19
            -2^2 is -4
            2^-1 is 0.5
            2^3^2 is 512
            1/2(3 + 1) is 2
            2pi / π is 2
            1e-3 * .5e1 is 0.005
            2[1, 2] + 1 is 3 5
            1 - [1, 2] is 0 -1
            [1, 2] [3, 4] is 3 8
            6 / [1, 2] is 6 3
            [1, 2; 3, 4] [1, 1] is 3 7
            [1, 2; 3, 4]' [1, 1] is 4 6
            [1, 2; 3, 4] * [0, 1; 1, 0] is 2 1 4 3
            [1, 2; 3, 4]^2 is 1 4 9 16
            [1, 2]' [1, 2; 3, 4] [1, 1] + [0, 1] is 17 18
            [1, 2] [3, 4]' is 3 4 6 8
            [1; 2] + [[1], 2] is 2 4
            [5, 6, 7][2] is 6
            [5, 6, 7][2:3] is 6 7
            [1, 2, 3; 4, 5, 6][2, 2:3] is 5 6
            [1, 2, 3; 4, 5, 6][1:2, 3] is 3 6
            if(1 > 2, [1][7], 4) is 4
            if(range(3) <= 2, 1, -range(3)) is 1 1 -3
            (1 < 2 and 2 != 2) + 2(0 == 1 or 1 >= 1) is 2
            min([3, 1, 2]) + max(1, 5, 2) is 6
            max([-1, 2], 0) is 0 2
            dot([1, 2], [3, 4]) + norm([3, 4]) + norm1([-1, 1]) + sum(eye(3)) is 21
            ⟨[1, 2], [3, 4]⟩ − ‖[3, 4]‖² + 2|-3| + √4 is -6
            cumsum(reverse(range(3))) is 3 5 6
            join(shift(range(3), 1), shift(range(3), -2), shift([1], 5), zeros(1)) is 0 1 2 3 0 0 0 0
            triu(2ones(2, 2), 1) + diag([1, 3]) is 1 2 0 3
            diag(triu([1, 2; 3, 4])) is 1 4
            [length(ones(4)), rows(zeros(2, 3)), columns(zeros(2, 3)), floor(1.5)] is 4 2 3 1
            load("A") [1, 1, 1] + load("A")' [1, 0, 0] is 2 2 5
            diag(load("A") + 1) is 1 1 6
            """)
    void formulasHaveTheirValues(String formula, String entries) {
        assertThat(Texts.value(formula).entries()).containsExactly(Numbers.parseAll(entries), within(1e-12));
    }

    @Test
    void aFunctionSeesTheNamesOfItsOwnLine() {
        assertThat(Texts.value("a = 1\ng(v) = v + a\na = 10\nsum = 100\ng(a) + sum")
                        .number())
                .isEqualTo(111);
        assertThat(Texts.value("β = 2\nα₁ = 3\nβα1(beta + alpha1)").number()).isEqualTo(30);
    }

    @Test
    void aProblemIsReadWhole() {
        Script script = Script.parse(Texts.COURNOT, Dialect.PROBLEM);
        Program program = Texts.program(script, Map.of("n", 7.0));
        assertThat(script.title()).isEqualTo("Five firms (Nash-Cournot)");
        assertThat(script.description()).isEqualTo("A market. Harker.");
        assertThat(program.params())
                .containsExactly(
                        new Param("demand", 5000, 5000, 1000, 10_000, false, "How much is wanted"),
                        new Param("n", 7, 5, 2, 5, true, ""));

        double[] answer = program.value(
                        script.statements(Statement.Kind.SOLUTION).get(0).expression())
                .entries();
        assertThat(program.routine(script.definition("F").orElseThrow(), Shape.vector(5))
                        .apply(answer))
                .containsExactly(new double[5], within(1e-5));
        assertThat(program.routine(script.definition("price").orElseThrow(), Shape.vector(5))
                        .apply(answer))
                .containsExactly(new double[] {18.300581}, within(1e-5));

        Statement.Clause box =
                script.statements(Statement.Kind.SET).get(0).clauses().get(1);
        assertThat(box.word()).isEqualTo("box");
        assertThat(program.number(box.arguments().get(1).value())).isInfinite();
        assertThat(program.whole(box.on().orElseThrow().last())).isEqualTo(7);
        List<Statement.Argument> shown =
                script.statements(Statement.Kind.SHOW).get(0).clauses().get(0).arguments();
        assertThat(shown.get(0).value().quoted().orElseThrow()).startsWith("Firm #1");
        assertThat(shown.get(1).label()).isEqualTo("top");
        assertThat(shown.get(2).value().function()).contains("price");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " is ", quoteCharacter = '`', textBlock = """
            normal_ x + sin([1, 2]) is true
            join(x[2], -x[1]) / 3 - cumsum(shift(x, 1)) + dot(x, [1, 2]) + sum(x) is true
            if([1, 0] > 0, x, 2x)^1 is true
            [1, 2] is true
            x x is false
            1 / x is false
            dot(x, x) + x is false
            max(x, 0) is false
            if(x[1] > 0, x, 2x) is false
            diag(x) x is false
            """)
    void onlyStructureProvesAFunctionAffine(String formula, boolean affine) {
        assertThat(Texts.field("normal_ = normal(2, 2)\nF(x) = " + formula, 2).isAffine())
                .isEqualTo(affine);
    }

    @Test
    void anUndefinedConditionIsNoAnswer() {
        assertThat(Texts.field("F(x) = if(sqrt(x[1]) > 1, 1, 2)", 1).apply(-1)[0])
                .isNaN();
    }

    @Test
    void aLargeSparseMatrixStaysSparse() {
        double[] x = new double[100_000];
        Arrays.fill(x, 1);
        assertThat(Texts.field("A = load(\"large\")\nF(x) = A x - A' x", x.length)
                        .apply(x))
                .startsWith(2, -2, 0);
    }

    @Test
    void productsAgreeAtSizesThatFillNoBand() {
        assertThat(Texts.value("A = normal(231, 301)\nv = normal(231)\nnorm((A A') v - A (A' v)) / norm(A (A' v))")
                        .number())
                .isLessThan(1e-13);
    }

    @Test
    void threadsShareARoutine() {
        Routine field = Texts.field("F(x) = sum(cumsum(x[1] ones(2000)))", 1);
        List<Integer> inputs = IntStream.range(0, 2000).boxed().toList();
        assertThat(Workers.map(inputs, i -> field.apply(i)[0]))
                .isEqualTo(inputs.stream().map(i -> i * 2001_000.0).toList());
    }
}
