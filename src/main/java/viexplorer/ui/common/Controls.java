package viexplorer.ui.common;

import atlantafx.base.theme.Styles;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.figures.Pen;

/** Small controls and layouts, made the same way on every screen. */
public final class Controls {
    private static final Duration PATIENCE = Duration.millis(400);

    private Controls() {}

    public static <N extends Node> N styled(N node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static <N extends Node> N named(String id, N node) {
        node.setId(id);
        return node;
    }

    /** Takes whatever room its row or column has to spare. */
    public static <N extends Node> N growing(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    /** A panel's title with its controls. */
    public static HBox header(String title, Node... controls) {
        HBox header = styled(row(styled(label(title), "panel-title")), "panel-header");
        header.getChildren().addAll(controls);
        return header;
    }

    /** A label that is never cut short. */
    public static Label label(String text) {
        Label label = new Label(text);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** A label that wraps, and takes no room while it is empty. */
    public static Label sentence(String styleClass) {
        Label label = styled(new Label(), styleClass);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return shownWhen(label.textProperty().isNotEmpty(), label);
    }

    public static <N extends Node> N shownWhen(ObservableValue<Boolean> condition, N node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static Button button(String id, String text, Runnable action) {
        Button button = named(id, new Button(text));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static MenuItem item(String id, String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setId(id);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Scrolls no further than it takes to show a node of the pane's content, or the top of one that is too tall. */
    public static void scrollTo(ScrollPane pane, Node node) {
        if (pane.getScene() == null) {
            return;
        }
        pane.applyCss();
        pane.layout();
        double seen = pane.getViewportBounds().getHeight();
        double hidden = pane.getContent().getLayoutBounds().getHeight() - seen;
        Bounds bounds = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double top = Math.min(bounds.getMinY() - 8, Math.max(pane.getVvalue() * hidden, bounds.getMaxY() + 8 - seen));
        pane.setVvalue(hidden > 0 ? Math.max(0, Math.min(1, top / hidden)) : 0);
    }

    /** {@code name} is its tooltip and what a screen reader says. */
    public static Button iconButton(String id, Feather icon, String name, Runnable action) {
        Button button = styled(button(id, "", action), Styles.BUTTON_ICON, Styles.FLAT);
        button.setGraphic(new FontIcon(icon));
        return explained(button, name, name);
    }

    public static <C extends Control> C explained(C control, String name, String help) {
        control.setAccessibleText(name);
        return withHelp(control, help);
    }

    /** Gives a control its tooltip, which a screen reader says too. */
    public static <C extends Control> C withHelp(C control, String help) {
        // A tooltip is a window, and making hundreds would delay the start.
        control.hoverProperty().addListener(any -> {
            if (control.isHover() && control.getTooltip() == null) {
                Tooltip tooltip = new Tooltip();
                tooltip.textProperty().bind(control.accessibleHelpProperty());
                tooltip.setShowDuration(Duration.seconds(30));
                control.setTooltip(tooltip);
            }
        });
        control.setAccessibleHelp(help);
        return control;
    }

    /** A line in a pen's colour and dashes. */
    public static Node swatch(Pen pen, AppModel app) {
        return new Swatch(app).show(pen);
    }

    /** True once {@code busy} has held for a while, so that quick work shows no progress bar. */
    public static BooleanProperty lasting(ObservableValue<Boolean> busy) {
        BooleanProperty lasting = new SimpleBooleanProperty();
        PauseTransition wait = new PauseTransition(PATIENCE);
        wait.setOnFinished(event -> lasting.set(true));
        busy.subscribe(now -> {
            wait.stop();
            lasting.set(false);
            if (now) {
                wait.play();
            }
        });
        return lasting;
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    /** Hides a node, but keeps its room, while a lesson waits for a prediction or the setup hides the answer. */
    static <N extends Node> N veiledBy(ExperimentModel model, N node) {
        Runnable show = () -> {
            boolean veiled = model.veiled().get() || model.setup().get().get(PlaneOptions.HIDE_ANSWER);
            node.setOpacity(veiled ? 0 : 1);
            node.setDisable(veiled);
        };
        model.veiled().subscribe(any -> show.run());
        model.setup().map(setup -> setup.get(PlaneOptions.HIDE_ANSWER)).subscribe(any -> show.run());
        return node;
    }

    /** Frames a node while a lesson points at this id, by which the stage also finds it. */
    public static <N extends Node> N litBy(String id, AppModel app, N node) {
        node.setUserData(id);
        app.highlighted().subscribe(lit -> {
            node.getStyleClass().remove("lit");
            if (lit.equals(id)) {
                node.getStyleClass().add("lit");
            }
        });
        return node;
    }
}
