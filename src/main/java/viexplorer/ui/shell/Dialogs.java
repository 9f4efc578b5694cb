package viexplorer.ui.shell;

import javafx.geometry.Insets;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Stage;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.Theme;

/** Opens the app's own dialogs, in its look. None of them blocks the JavaFX thread. */
record Dialogs(Stage owner, AppModel app, FileChoosers choosers) {
    /** A dialog whose size is in ems. Escape closes it. */
    Stage create(String title, Region content, double width, double height) {
        double em = Theme.EM * app.scale().get();
        Rectangle2D screen = javafx.stage.Screen.getPrimary().getVisualBounds();
        Stage dialog = new Stage();
        dialog.initOwner(owner);
        dialog.initModality(Modality.WINDOW_MODAL);
        dialog.setTitle(title);
        dialog.getIcons().setAll(owner.getIcons());
        Controls.styled(content, "ground").setPadding(new Insets(em));
        ScrollPane root = new ScrollPane(content);
        root.setFitToWidth(true);
        root.setFitToHeight(true);
        Theme.dress(root, app);
        dialog.setScene(new Scene(
                root, Math.min(width * em, screen.getWidth() - 40), Math.min(height * em, screen.getHeight() - 60)));
        dialog.addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                dialog.close();
            }
        });
        return dialog;
    }
}
