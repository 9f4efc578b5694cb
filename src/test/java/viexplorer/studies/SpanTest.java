package viexplorer.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.base.BadInputException;

class SpanTest {
    @Test
    void valuesAreThoseAUserWouldType() {
        Span span = Span.parse("gamma=0.1:1.9:19");
        assertThat(IntStream.range(0, 19).mapToDouble(span::value).toArray())
                .containsExactly(
                        IntStream.rangeClosed(1, 19).mapToDouble(i -> i / 10.0).toArray());
        assertThat(Span.parse("noise=1e-3:1:4:log").value(1)).isEqualTo(0.01);
        assertThat(Span.parse("sparsity=10:20:4").value(2)).isEqualTo(17);
    }

    @Test
    void everyKnobHasARangeThatReadsBack() {
        for (Knob knob : Knob.values()) {
            assertThat(Span.parse(knob.usualSpan().toString())).isEqualTo(knob.usualSpan());
            assertThat(knob.parameter().id()).isEqualTo(knob.id());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gamma|NAME=FROM:TO:COUNT",
                "gamma=0.1:1.9|NAME=FROM:TO:COUNT",
                "gamma=0.1:1.9:5:cubic|NAME=FROM:TO:COUNT",
                "colour=0:1:5|must be one of gamma",
                "gamma=a:1:5|not a number",
                "gamma=0.1:NaN:5|not a number",
                "gamma=0:1:5|above 0 and below 2, not 0",
                "gamma=1.5:0.5:5|must rise",
                "gamma=0.5:1.5:1|must end where it starts",
                "gamma=0.5:1.5:0|from 1 to 200",
                "gamma=0.5:1.5:2.5|from 1 to 200",
                "gamma=0.5:1.5:99999999999|from 1 to 200",
                "noise=0:1:5:log|start above 0",
                "sparsity=1:3:10|too narrow",
                "m=10.5:20:3|whole number"
            })
    void aBadRangeIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> Span.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Property
    void aMutatedRangeIsReadOrRefused(@ForAll @IntRange(max = 19) int place, @ForAll("pieces") String piece) {
        String text = new StringBuilder("noise=0.01:1.9:19:log")
                .replace(place, place + 1, piece)
                .toString();
        try {
            Span span = Span.parse(text);
            assertThat(IntStream.range(0, span.count()).mapToDouble(span::value).toArray())
                    .isSorted()
                    .doesNotHaveDuplicates();
        } catch (BadInputException refusal) {
            assertThat(refusal.sentence()).endsWith(".").doesNotContain("\n");
        }
    }

    @Provide
    Arbitrary<String> pieces() {
        return Arbitraries.strings().withChars("0179e-.,:= \nx").ofMaxLength(3);
    }
}
