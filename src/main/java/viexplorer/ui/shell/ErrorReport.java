package viexplorer.ui.shell;

import java.io.PrintWriter;
import java.io.StringWriter;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import viexplorer.base.Product;
import viexplorer.ui.common.Controls;

/** Shows an unexpected error as a short message with details to copy, and lets the app go on. */
final class ErrorReport implements Thread.UncaughtExceptionHandler {
    private final Dialogs dialogs;
    private @Nullable Stage shown;

    ErrorReport(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        StringWriter trace = new StringWriter();
        error.printStackTrace(new PrintWriter(trace));
        String details = Product.NAME + " " + Product.version() + ", Java " + Runtime.version() + ", "
                + System.getProperty("os.name") + "\n" + trace;
        Platform.runLater(() -> show(details));
    }

    private void show(String details) {
        // An error that repeats with every frame must not open a dialog each time.
        if (shown != null && shown.isShowing()) {
            return;
        }
        Label message = Controls.sentence("panel-title");
        message.setText("Something unexpected went wrong. Your setup is still here, and you can go on.");
        TextArea text = Controls.named("error-details", Controls.growing(new TextArea(details)));
        text.setEditable(false);
        text.setAccessibleText("Details of the error");
        VBox content = Controls.styled(new VBox(message, text), "stack");
        Stage dialog = dialogs.create("Unexpected error", content, 48, 22);
        content.getChildren()
                .add(Controls.row(
                        Controls.button("copy-details", "Copy the details", () -> Controls.copy(details)),
                        Controls.spacer(),
                        Controls.button("go-on", "Go on", dialog::close)));
        shown = dialog;
        dialog.show();
    }
}
