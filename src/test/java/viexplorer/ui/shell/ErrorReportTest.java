package viexplorer.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import viexplorer.ui.WindowTest;

class ErrorReportTest extends WindowTest {
    @Test
    void anUnexpectedErrorShowsOnceWithDetailsAndTheAppGoesOn() {
        ErrorReport report = new ErrorReport(shell.dialogs());
        report.uncaughtException(Thread.currentThread(), new IllegalStateException("first"));
        report.uncaughtException(Thread.currentThread(), new IllegalStateException("second"));
        settle();
        click("#copy-details");
        assertThat(read(() -> Clipboard.getSystemClipboard().getString()))
                .contains("IllegalStateException: first", "ErrorReportTest");
        click("#go-on");
        click("#method-pc1");
        assertThat(outcome().runs()).hasSize(6);
    }
}
