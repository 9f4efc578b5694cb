package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import viexplorer.experiment.internal.KeyedText;

class KeyedTextTest {
    @Property(seed = "1")
    void anyTextReadsBackUnderItsKey(
            @ForAll @Chars({'@', ':', ' ', '*', 'a'}) @StringLength(max = 12) String one,
            @ForAll @Chars({'@', ':', ' ', '*', 'a'}) @StringLength(max = 12) String other) {
        for (KeyedText texts : List.of(
                KeyedText.NONE.with("*", one),
                KeyedText.NONE.with("*", one).with("my own.method#2", other),
                KeyedText.NONE.with("me@home.method", one))) {
            assertThat(KeyedText.parse(texts.toString(), text -> text)).isEqualTo(texts);
        }
    }

    @Test
    void aRemovedCurveTakesItsFormattingWithIt() {
        Setup setup = Setups.of("method=pc1,pc2 | curve-name=@pc1: One @pc2: Two | curve-dash=@pc1: solid");
        assertThat(Variants.remove(setup, variant -> variant.key().equals("pc1"))
                        .keeping(FigureOptions.ALL::contains)
                        .texts())
                .isEqualTo(Map.of("curve-name", "@pc2: Two"));
    }
}
