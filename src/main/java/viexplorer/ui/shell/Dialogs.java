package viexplorer.ui.shell;

import javafx.event.EventHandler;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.Theme;

/** Opens the app's own dialogs, in its look. None of them blocks the JavaFX thread. */
record Dialogs(Stage owner, AppModel app, FileChoosers choosers) {
    private static final double TITLE_BAR = 30;

    /** A dialog whose size is in ems. Escape closes it. */
    Stage create(String title, Region content, double width, double height) {
        double em = Theme.EM * app.scale().get();
        Stage dialog = new Stage();
        dialog.initOwner(owner);
        blockOwnerDuring(dialog);
        dialog.setTitle(title);
        dialog.getIcons().setAll(owner.getIcons());
        Controls.styled(content, "ground").setPadding(new Insets(em));
        ScrollPane root = new ScrollPane(content);
        root.setFitToWidth(true);
        root.setFitToHeight(true);
        Theme.dress(root, app);
        dialog.setScene(new Scene(root));
        Placement.centre(dialog, Placement.screenOf(owner), width * em, height * em + TITLE_BAR);
        dialog.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                dialog.close();
            }
        });
        return dialog;
    }

    /** JavaFX's own modality shrinks a maximised owner on Linux (JDK-8332222). */
    private void blockOwnerDuring(Stage dialog) {
        EventHandler<InputEvent> block = event -> {
            event.consume();
            if (event.getEventType().equals(MouseEvent.MOUSE_PRESSED)) {
                dialog.requestFocus();
            }
        };
        dialog.showingProperty().addListener((any, before, showing) -> {
            if (showing) {
                owner.addEventFilter(InputEvent.ANY, block);
            } else {
                owner.removeEventFilter(InputEvent.ANY, block);
            }
        });
    }
}
