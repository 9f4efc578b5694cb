package viexplorer.ui.shell;

import javafx.animation.PauseTransition;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import viexplorer.ui.common.Controls;

/** A passing word over the screen that something was done. It moves nothing, and takes no clicks. */
final class Toast {
    private static final Duration STAY = Duration.seconds(5);

    private Toast() {}

    static Node over(Node screen, StringProperty sentence) {
        Label label = Controls.named("confirmation", Controls.styled(Controls.sentence("reading"), "toast"));
        label.textProperty().bind(sentence);
        label.setMaxWidth(Region.USE_PREF_SIZE);
        PauseTransition stay = new PauseTransition(STAY);
        stay.setOnFinished(event -> sentence.set(""));
        sentence.subscribe((before, now) -> {
            if (!now.isEmpty()) {
                stay.playFromStart();
            }
        });
        StackPane layer = Controls.styled(new StackPane(label), "toast-layer");
        layer.setAlignment(Pos.BOTTOM_CENTER);
        layer.setMouseTransparent(true);
        return new StackPane(screen, layer);
    }
}
