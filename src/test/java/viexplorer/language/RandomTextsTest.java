package viexplorer.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scilab.forge.jlatexmath.TeXFormula;
import viexplorer.Mutations;
import viexplorer.Refusals;
import viexplorer.solver.Vectors;

class RandomTextsTest {
    private static final int N = 3;
    private static final List<String> PIECES = List.of(
            "(",
            ")",
            "[",
            "]",
            ",",
            ";",
            ":",
            "'",
            "^",
            "-",
            "/",
            "|",
            "‖",
            "\"",
            "#",
            "\n",
            " ",
            "=",
            "..",
            "0",
            "1e9",
            "99",
            "inf",
            "q",
            "c",
            "β",
            "_",
            "eye(",
            "ones(",
            "if(",
            "normal(3, 3)",
            " on ",
            "param ",
            "start ",
            "<",
            "\0",
            "😀",
            "²");

    /** A formula with its value, worked out plainly: a number has one entry, a vector N. */
    private record Plain(String text, double[] value) {}

    @Test
    void randomFormulasEqualAPlainEvaluation() {
        Random random = new Random(13);
        for (int trial = 0; trial < 600; trial++) {
            double[] x = random.doubles(N, -2, 2).toArray();
            Plain formula = formula(random, x, 1 + trial % 5);
            Routine routine = Texts.field("twice(v) = v + v\nF(x) = " + formula.text, N);
            // What an earlier evaluation left in the working vectors must not matter.
            routine.apply(random.doubles(N, -2, 2).toArray());
            assertThat(routine.apply(x)).as(formula.text).containsExactly(formula.value);
        }
    }

    @Test
    void damagedAndRandomTextsEndInAResultOrAPlacedMistake() {
        Random random = new Random(14);
        int results = 0;
        for (int trial = 0; trial < 1000; trial++) {
            String text = trial % 4 > 0
                    ? Mutations.of(Texts.COURNOT, PIECES, random)
                    : IntStream.range(0, 12)
                            .mapToObj(i -> Mutations.oneOf(PIECES, random))
                            .collect(Collectors.joining("", "c = ", ""));
            assertThat(Token.scan(text, Dialect.PROBLEM))
                    .allMatch(token -> token.place().end() <= text.length());
            try {
                Script script = Script.parse(text, Dialect.PROBLEM);
                if (trial % 5 == 0) {
                    script.latex().forEach(TeXFormula::new);
                }
                Program program = Texts.program(script, Map.of());
                program.params();
                script.definition("F")
                        .ifPresent(
                                field -> program.routine(field, Shape.vector(5)).apply(1, 2, 3, 4, 5));
                results++;
            } catch (Mistake mistake) {
                Refusals.assertOneSentence(mistake.sentence());
                assertThat(mistake.place().end()).isBetween(mistake.place().offset(), text.length());
            }
        }
        assertThat(results).isBetween(50, 950);
    }

    private static Plain formula(Random random, double[] x, int depth) {
        if (depth == 0) {
            int i = random.nextInt(N);
            return switch (random.nextInt(5)) {
                case 0 -> new Plain(i + ".5", new double[] {i + 0.5});
                case 1 -> new Plain("x[" + (i + 1) + "]", new double[] {x[i]});
                case 2 -> new Plain("range(3)", new double[] {1, 2, 3});
                default -> new Plain("x", x);
            };
        }
        Plain a = formula(random, x, depth - 1);
        Plain b = formula(random, x, random.nextInt(depth));
        Plain c = formula(random, x, random.nextInt(depth));
        return switch (random.nextInt(10)) {
            case 0 -> of("(%s + %s)", a, b, Double::sum);
            case 1 -> of("(%s * %s)", a, b, (p, q) -> p * q);
            case 2 -> of("(%s / %s)", a, of("(1 + %s^2)", b, b, (p, q) -> 1 + p * q), (p, q) -> p / q);
            case 3 ->
                of(
                        "(%s - %s)",
                        of("%s - %s", of("-%s + %s", a, b, (p, q) -> -p + q), c, (p, q) -> p - q), a, (p, q) -> p - q);
            case 4 -> of("(%s - %s)", a, of("%s * %s", b, c, (p, q) -> p * q), (p, q) -> p - q);
            case 5 -> of("max(%s, %s)", a, b, Math::max);
            case 6 -> of("twice(sin(%s))", a, a, (p, q) -> 2 * StrictMath.sin(p));
            case 7 -> new Plain("norm(" + a.text + ")", new double[] {Vectors.norm(a.value)});
            case 8 ->
                new Plain(
                        "reverse(" + a.text + ")",
                        IntStream.range(0, a.value.length)
                                .mapToDouble(i -> a.value[a.value.length - 1 - i])
                                .toArray());
            default -> {
                boolean first = x[0] > c.value.length - 2;
                yield of(
                        "(if(x[1] > " + (c.value.length - 2) + ", %1$s, %2$s) + %1$s)",
                        a,
                        b,
                        (p, q) -> (first ? p : q) + p);
            }
        };
    }

    private static Plain of(String form, Plain a, Plain b, DoubleBinaryOperator operator) {
        double[] value = new double[Math.max(a.value.length, b.value.length)];
        Arrays.setAll(value, i -> operator.applyAsDouble(a.value[i % a.value.length], b.value[i % b.value.length]));
        return new Plain(form.formatted(a.text, b.text), value);
    }
}
