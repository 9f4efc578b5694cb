package viexplorer.ui.shell;

import java.util.function.IntPredicate;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Page;
import viexplorer.ui.internal.editor.Editor;

/** The window's own part in mouse and keys: it marks gestures for undo, and hands spare keys to the screen. */
record Input(AppModel app, Supplier<Page> page, IntPredicate turnLesson) {
    void listenTo(Scene scene) {
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, mouse -> app.setInGesture(true));
        scene.addEventFilter(MouseEvent.MOUSE_RELEASED, mouse -> app.setInGesture(false));
        scene.addEventFilter(KeyEvent.KEY_RELEASED, key -> app.setInGesture(false));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            app.setInGesture(key.getCode().isArrowKey());
            if (take(key, scene.getFocusOwner())) {
                key.consume();
            }
        });
    }

    private boolean take(KeyEvent key, @Nullable Node focused) {
        KeyCode code = key.getCode();
        if (key.isShortcutDown() || key.isAltDown()) {
            return false;
        }
        if (code == KeyCode.ESCAPE && app.presenting().get()) {
            app.presenting().set(false);
            return true;
        }
        if (focused != null && focused.getStyleClass().contains(Editor.TAKES_KEYS)) {
            return false;
        }
        if (code == KeyCode.PAGE_DOWN || code == KeyCode.PAGE_UP) {
            return turnLesson.test(code == KeyCode.PAGE_DOWN ? 1 : -1)
                    || page.get().handle(key);
        }
        return !needs(focused, code) && page.get().handle(key);
    }

    /** A button that was merely clicked does not take Space, which should play. */
    private static boolean needs(@Nullable Node focused, KeyCode code) {
        if (focused instanceof TextInputControl) {
            return true;
        }
        if (code == KeyCode.SPACE) {
            return (focused instanceof ButtonBase || focused instanceof ComboBox) && focused.isFocusVisible();
        }
        return focused instanceof Slider && !"timeline".equals(focused.getId());
    }
}
