package viexplorer.ui.internal.editor;

import atlantafx.base.theme.Styles;
import java.util.*;
import javafx.application.Platform;
import javafx.beans.property.*;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.*;
import javafx.scene.input.*;
import javafx.scene.layout.*;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import viexplorer.ui.common.*;

/** The editor's view: the text, the verdict on it, and under them the printed lines or the reference. */
final class EditorPane extends VBox {
    private static final KeyCombination SAVE = KeyCombination.valueOf("Shortcut+S");
    private static final KeyCombination SAVE_AS = KeyCombination.valueOf("Shortcut+Shift+S");

    /** The text's share of the height; one that would have to scroll gets more. */
    private static final double USUAL_SHARE = 0.56;

    private static final double LONG_SHARE = 0.74;
    private static final int LONG_LINES = 11;

    /** In a tall window the verdict stays near a short text: this many ems, and so many more for each of its lines. */
    private static final double SPARE_EMS = 15;

    private static final double EMS_A_LINE = 1.7;

    private final Label name = Controls.named("editor-name", Controls.styled(new Label(), "panel-title"));
    private final Label unsaved =
            Controls.named("editor-unsaved", Controls.styled(Controls.label("unsaved"), "remark"));
    private final Label sentence = Controls.named("editor-verdict", Controls.growing(new Label()));
    private final Button run;
    private final HBox verdictBar;
    private final ToggleButton reference = Controls.named("editor-reference", new ToggleButton("Reference"));
    private final StackPane card = new StackPane();
    private final AppModel app;
    private final SplitPane halves;
    private final CodePane code;
    private final PrintedLines printed;
    private @Nullable LiveText live;
    private Subscription watching = Subscription.EMPTY;

    EditorPane(AppModel app, Editor editor) {
        this.app = app;
        setId("editor");
        getStylesheets()
                .add(Objects.requireNonNull(EditorPane.class.getResource("editor.css"))
                        .toExternalForm());
        code = Controls.growing(new CodePane(text -> live().type(text), app.confirmation()::set));
        printed = new PrintedLines(app, code::goTo);
        code.caretLine().addListener((any, before, line) -> printed.light(line + 1));
        code.keyTarget().focusedProperty().addListener((any, had, has) -> live().endBurst());

        run = Controls.button("editor-run", "Run it here", editor::runHere);
        sentence.setWrapText(true);
        sentence.setMnemonicParsing(false);
        sentence.setMaxWidth(Double.MAX_VALUE);
        sentence.setMinHeight(USE_PREF_SIZE);
        sentence.setOnMouseClicked(click -> live().verdict().get().place().ifPresent(code::goTo));
        verdictBar = Controls.styled(Controls.row(sentence, run), "editor-verdict");

        StackPane lower = new StackPane(
                Controls.shownWhen(reference.selectedProperty().not(), printed),
                Controls.shownWhen(reference.selectedProperty(), card));
        halves = Controls.growing(new SplitPane(new VBox(code, verdictBar), lower));
        halves.setOrientation(Orientation.VERTICAL);
        // A split pane that is first laid out forgets where its divider was put.
        halves.heightProperty().addListener((any, before, height) -> {
            if (before.doubleValue() == 0) {
                Platform.runLater(this::divide);
            }
        });
        Button close =
                Controls.iconButton("editor-close", Feather.X, "Close the editor. Unsaved text is kept.", editor::hide);
        getChildren().addAll(header(editor, close), halves);

        code.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (SAVE.match(key) || SAVE_AS.match(key)) {
                key.consume();
                editor.save(key.isShiftDown());
            } else if (key.getCode() == KeyCode.ESCAPE) {
                // Tab is typed, so this is the keyboard's way out.
                reference.requestFocus();
            }
        });
    }

    void show(LiveText text) {
        watching.unsubscribe();
        live = text;
        Draft first = text.draft().get();
        divide();
        printed.clear();
        code.load(first.text(), first.subject().dialect());
        card.getChildren().setAll(Reference.of(first.subject().dialect()));
        watching = text.draft().subscribe(this::showDraft).and(text.verdict().subscribe(this::showVerdict));
    }

    void focusText() {
        // Until the split pane has its skin, the text is not in the scene.
        applyCss();
        code.keyTarget().requestFocus();
    }

    private void divide() {
        long lines = live().draft().get().text().lines().count();
        double ample = app.ems(SPARE_EMS + EMS_A_LINE * lines).get() / halves.getHeight();
        halves.setDividerPositions(Math.min(ample, lines > LONG_LINES ? LONG_SHARE : USUAL_SHARE));
    }

    private Node header(Editor editor, Button close) {
        name.setMnemonicParsing(false);
        name.setTooltip(new Tooltip());
        reference.setMinWidth(USE_PREF_SIZE);
        Controls.styled(reference, Styles.FLAT);
        Controls.explained(reference, "Reference", "The language in short, in place of the printed lines");
        Button save = Controls.explained(
                Controls.styled(Controls.button("editor-save", "Save", () -> editor.save(false)), Styles.FLAT),
                "Save",
                "Save the text as a file (" + SAVE.getDisplayText() + ")");
        MenuButton more = Controls.styled(
                new MenuButton("", new FontIcon(Feather.MORE_HORIZONTAL)), Styles.FLAT, Styles.BUTTON_ICON, "no-arrow");
        Controls.named("editor-more", Controls.explained(more, "More", "Save as, open, and other texts"));
        more.setMinWidth(USE_PREF_SIZE);
        more.getItems().setAll(EditorMenus.ofTheText(editor));
        more.setOnShowing(event -> more.getItems().setAll(EditorMenus.ofTheText(editor)));
        return Controls.styled(
                Controls.row(name, unsaved, Controls.spacer(), reference, save, more, close), "editor-header");
    }

    private void showDraft(Draft draft) {
        name.setText(draft.name());
        name.getTooltip().setText(draft.file().map(Object::toString).orElse("No file holds this text yet."));
        Controls.show(unsaved, draft.isUnsaved());
        code.show(draft.text());
        printed.show(draft.text(), draft.subject().dialect());
    }

    private void showVerdict(Verdict verdict) {
        sentence.setText(verdict.sentence());
        verdictBar.pseudoClassStateChanged(PseudoClass.getPseudoClass("wrong"), verdict.kind() == Verdict.Kind.MISTAKE);
        Controls.show(run, verdict.kind() == Verdict.Kind.ABSENT);
        code.mark(verdict.place());
    }

    private LiveText live() {
        return Objects.requireNonNull(live);
    }
}
