package viexplorer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnwrittenOutputTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"solve --example disc --json", "solve --example disc --max-iter 1", "list methods", "--help"})
    void outputThatCannotBeWrittenIsAnError(String line) throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter err = new StringWriter();
        assertThat(Commands.run(line.split(" ", -1), file -> {}, new PrintWriter(closed), new PrintWriter(err, true)))
                .isEqualTo(2);
        assertThat(err.toString()).contains("Cannot write to standard output");
    }
}
