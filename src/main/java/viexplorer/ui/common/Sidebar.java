package viexplorer.ui.common;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import viexplorer.ui.internal.Unfolding;

/** The column of controls on the left. While presenting, it keeps only what has not been folded away. */
public final class Sidebar extends ScrollPane {
    private final AppModel app;
    private final VBox sections = Controls.styled(new VBox(), "sections");

    public Sidebar(AppModel app) {
        this.app = app;
        getStyleClass().add("sidebar");
        setContent(sections);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        InvalidationListener revealLit = any -> Platform.runLater(() -> sections.lookupAll(".lit").stream()
                .filter(Node::isVisible)
                .findFirst()
                .ifPresent(this::reveal));
        app.highlighted().addListener(revealLit);
        // A lesson's text takes its room only once it has been typeset.
        heightProperty().addListener(revealLit);
        sceneProperty().flatMap(Scene::focusOwnerProperty).addListener((any, before, focused) -> {
            if (focused != null
                    && focused.isFocusVisible()
                    && Stream.iterate(focused, Objects::nonNull, Node::getParent)
                            .anyMatch(sections::equals)) {
                reveal(focused);
            }
        });
    }

    public VBox section(String heading, Node... controls) {
        VBox section = Controls.styled(
                new VBox(Controls.styled(new Label(heading.toUpperCase(Locale.ROOT)), "heading")), "section");
        section.getChildren().addAll(controls);
        sections.getChildren().add(section);
        return section;
    }

    /** A section that opens on a click, or when a lesson points into it. Returns whether it is open. */
    public BooleanProperty fold(String id, String heading, Node... controls) {
        ToggleButton toggle = Controls.named(id, Controls.styled(new ToggleButton(heading), "fold"));
        toggle.graphicProperty()
                .bind(toggle.selectedProperty()
                        .map(open -> new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT)));
        toggle.setMaxWidth(Double.MAX_VALUE);
        VBox fold = new VBox(
                toggle, new Unfolding(toggle.selectedProperty(), Controls.styled(new VBox(controls), "section")));
        toggle.setOnAction(event -> reveal(fold));
        sections.getChildren().add(Controls.shownWhen(app.presenting().not().or(toggle.selectedProperty()), fold));
        app.highlighted().addListener((any, before, lit) -> {
            if (Arrays.stream(controls).anyMatch(control -> control.isVisible() && lit.equals(control.getUserData()))) {
                toggle.setSelected(true);
            }
        });
        // A lesson opens folds for its own setups, and leaves the user's as they were.
        BooleanProperty beforeLesson = new SimpleBooleanProperty();
        app.inLesson().addListener((any, was, inLesson) -> {
            if (inLesson) {
                beforeLesson.set(toggle.isSelected());
            } else {
                toggle.setSelected(beforeLesson.get());
            }
        });
        return toggle.selectedProperty();
    }

    private void reveal(Node node) {
        Controls.scrollTo(this, node);
    }
}
