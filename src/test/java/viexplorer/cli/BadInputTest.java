package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static viexplorer.Refusals.assertOneSentence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.io.Checksum;

/** Bad input gets exit code 2 and one sentence, the same in every locale, and nothing is solved or written. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BadInputTest {
    /** A run that would outlast the test, so that a refusal after the work is noticed. */
    private static final String ENDLESS = "--method pc1 --perturb bounded --ratio 1 --max-iter 1e8";

    private static final Map<String, String> FILES = Map.of(
            "A.csv", "1,2,3\n4,5,7\n",
            "b.csv", "1\n2\n",
            "three.csv", "1\n2\n3\n",
            "nan.csv", "1,2,3\n4,NaN,7\n",
            "word.csv", "1,2,3\n4,5,7\n8,9,ten\n",
            "huge.csv", "1e200\n2e200\n",
            "tiny.csv", "1e-200\n2e-200\n",
            "t.csv", "u,y\n1,2\n2,5\n",
            "newer.json", "{\"format\": \"vi-explorer-setup\", \"version\": 2}");

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        solve --gamma 2 | below 2, not 2
        solve --gamma 2,5 | not 2.5
        solve --nu 0 | above 0
        solve --alpha 1.5 | at most 1
        solve --alpha1 -0.1 | at least 0
        solve --noise NaN | finite number
        solve --radius -1 | at least 0
        solve --beta 0 | above 0
        solve --zeta big | auto, paper, off or a number
        solve --m 2.5 | whole number
        solve --max-iter -1 | whole number
        solve --repeat 0 | from 1 to
        solve --sparsity 1025 | cannot exceed
        solve --m 1000000 --n 1000000 | too large
        solve --signal bumps --m 1000000 | too large
        solve --method pc3 | must be one of
        solve --gamma | needs a value
        solve --gama 1 | --gama
        slove | neither a file nor a command
        solve --matrix @A.csv --rhs @three.csv --radius 1 | 2 rows but b has 3
        solve --matrix @A.csv --rhs @b.csv --truth @b.csv | 3 columns but the truth has 2
        solve --matrix @A.csv --rhs @A.csv --radius 1 | 2×3
        solve --matrix @nan.csv --rhs @b.csv --radius 1 | line 2, column 2
        solve --matrix @word.csv --rhs @three.csv --radius 1 | line 3, column 3
        solve --matrix @none.csv --rhs @b.csv --radius 1 | none.csv
        solve --matrix @A.csv --rhs @huge.csv --radius 1e200 | change its units
        solve --matrix @A.csv --rhs @tiny.csv --radius 1e-200 | change its units
        solve --matrix @A.csv --radius 1 | --rhs is needed
        solve --matrix @A.csv --rhs @b.csv | give --radius
        solve --matrix @A.csv --table @t.csv --radius 1 | does not apply
        solve --table @t.csv --radius 1 | --response is needed
        solve --table @t.csv --response z --radius 1 | no column named "z"
        solve --field 'x +; y' | ends where
        solve --field 'x; y' --set 'polygon 0 0 2 0 1 0.5 2 2 0 2' | not convex
        solve --field 'x; y' --set 'box 1 0 0 1' | empty
        solve --field 'x; y' --start 1 | two numbers
        solve --field 'x; y' --start '1e308 0' | within ±1e100
        solve --field 'x; y' --stop gap | bounded set
        solve --field 'x; y' --kicks pc1 | A kick is
        solve --example rotation --method fista --max-iter 1e8 | gradient
        solve --example disc --sparsity 3 | does not apply
        solve --perturb steer --phi point | in the plane
        solve --setup @newer.json | newer
        solve --setup @A.csv | not a setup
        solve --matrix @A.csv --rhs @b.csv --radius 1 --solution @b.csv | own data
        solve ENDLESS --trace @none/t.csv | no folder
        solve ENDLESS --trace @o.csv --solution @o.csv | twice
        export ENDLESS | --out
        export ENDLESS --out @f.jpg | one of png, svg, pdf, gif, csv
        export ENDLESS --out @f.png --figure plane | does not suit
        export ENDLESS --out @f.gif --figure rate | does not move
        export ENDLESS --out @f.png --width 10 | from 64 to 16000
        export ENDLESS --out @f.png --width 16000 --height 16000 | 64 million
        export ENDLESS --out @f.png --dpi 0.5 | not 0.5
        export ENDLESS --out @f.png --y-axis residual | y axis
        inspect @none.mat | none.mat
        inspect @nan.csv | line 2, column 2
        """)
    void isRefusedInOneSentence(String line, String phrase) {
        Invocation refused = Invocation.in(folder, line.replace("ENDLESS", ENDLESS));
        assertThat(refused.exit()).as(refused.err()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).containsIgnoringCase(phrase);
        assertOneSentence(refused.err().strip());
        assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(FILES.keySet());
        assertThat(inGerman(line.replace("ENDLESS", ENDLESS))).isEqualTo(refused);
    }

    @Test
    void goodInputIsReadAndWrittenTheSameInGerman() {
        String line = "export --example disc --gamma 1,5 --figure step --out @f.svg";
        assertThat(inGerman(line).exit()).isZero();
        Optional<String> german = Checksum.of(folder.resolve("f.svg"));
        assertThat(Invocation.in(folder, line.replace("1,5", "1.5")).exit()).isZero();
        assertThat(Checksum.of(folder.resolve("f.svg"))).isPresent().isEqualTo(german);
        assertThat(inGerman("solve --example disc").out()).contains("(0.988989, 0.14799");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link needs a privilege there")
    void theDataIsNotOverwrittenThroughALink() throws IOException {
        Files.createSymbolicLink(folder.resolve("link.csv"), folder.resolve("b.csv"));
        assertThat(Invocation.in(folder, "solve --matrix @A.csv --rhs @b.csv --radius 1 --solution @link.csv")
                        .err())
                .contains("own data");
        assertThat(folder.resolve("b.csv")).hasContent(FILES.get("b.csv"));
    }

    private Invocation inGerman(String line) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            return Invocation.in(folder, line);
        } finally {
            Locale.setDefault(before);
        }
    }
}
