package viexplorer.ui.internal;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import viexplorer.ui.common.Controls;

/** Content that is shown while it is open. JavaFX styles hidden nodes too, so it enters the scene only when first opened. */
public final class Unfolding extends VBox {
    private final Node content;

    public Unfolding(ObservableValue<Boolean> open, Node content) {
        this.content = content;
        Controls.shownWhen(open, this);
        visibleProperty().subscribe(shown -> {
            if (shown && getChildren().isEmpty()) {
                getChildren().add(content);
            }
        });
    }

    public Node content() {
        return content;
    }
}
