package viexplorer.base.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTextTest {
    private static final String TEXT = "Δλ ≤ 10⁻¹² × ‖x₀‖, α “Größe” ℓ1 中";
    private static final String SPELLED = "Deltalambda <= 10^-12 × ||x0||, alpha 'Größe' l1 ?";

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "Windows 11; sun.stdout.encoding=cp850; IBM850; " + SPELLED,
                "Windows 11; stdout.encoding=cp850 native.encoding=Cp1252; IBM850; " + SPELLED,
                "Windows 10; sun.stdout.encoding=cp437; IBM437; Deltalambda ≤ 10^-12 x ||x0||, α 'Größe' l1 ?",
                "Windows 11; sun.stdout.encoding=cp65001; UTF-8; " + TEXT,
                "Windows 11; sun.stderr.encoding=cp850; UTF-8; " + TEXT,
                "Windows 11; stdout.encoding=Cp1252 native.encoding=Cp1252; UTF-8; " + TEXT,
                "Linux; sun.stdout.encoding=ANSI_X3.4-1968; UTF-8; " + TEXT
            })
    void aWindowsConsoleGetsItsCodePageAndAllElseUtf8(String system, String properties, String readAs, String seen) {
        Properties java = new Properties();
        java.setProperty("os.name", system);
        for (String pair : properties.split(" ", -1)) {
            java.setProperty(pair.split("=", 2)[0], pair.split("=", 2)[1]);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter out = ConsoleText.writer(bytes, "stdout", java)) {
            out.print(TEXT);
        }
        assertThat(bytes.toString(Charset.forName(readAs))).isEqualTo(seen);
    }
}
