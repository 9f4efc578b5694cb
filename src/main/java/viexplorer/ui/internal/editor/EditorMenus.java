package viexplorer.ui.internal.editor;

import java.util.*;
import javafx.scene.control.*;
import javafx.scene.input.KeyCombination;
import viexplorer.experiment.*;
import viexplorer.kinds.text.*;
import viexplorer.ui.common.*;
import viexplorer.ui.internal.EditItems;

/** The editor's items in the File menu, and its own menu. */
public final class EditorMenus {
    private final Editor editor;
    private final AppModel app;
    private final Menu edit = new Menu("Edit a copy of");
    private final Menu unsaved = new Menu("Unsaved texts");
    private final MenuItem save;
    private final MenuItem saveAs;

    EditorMenus(Editor editor, AppModel app) {
        this.editor = editor;
        this.app = app;
        edit.setId("edit-a-copy");
        unsaved.setId("unsaved-texts");
        save = Controls.item("save-text", "", () -> editor.save(false));
        saveAs = Controls.item("save-text-as", "", () -> editor.save(true));
    }

    /** Those that begin a text. */
    public List<MenuItem> opening() {
        MenuItem newMethod = Controls.item("new-method", "New method", editor::newMethod);
        newMethod.setAccelerator(KeyCombination.valueOf("Shortcut+N"));
        return List.of(newMethod, Controls.item("new-problem", "New problem", editor::newProblem), edit, unsaved);
    }

    public List<MenuItem> saving() {
        return List.of(save, saveAs);
    }

    /** Call before the items are shown. */
    public void refresh() {
        Workspace state = app.workspace().get();
        edit.getItems().setAll(EditItems.copies(app));
        if (state.screen() == Screen.PROBLEMS) {
            state.current()
                    .find(TextKind.TEXT)
                    .filter(ProblemText::isShipped)
                    .ifPresent(problem ->
                            edit.getItems().add(0, Controls.item("copy-problem", problem.title(), editor::problem)));
        }
        fill(unsaved, editor);
        Optional<String> name = editor.current().map(Draft::name);
        save.setText("Save " + name.orElse(""));
        saveAs.setText("Save " + name.orElse("") + " as…");
        saving().forEach(item -> item.setVisible(name.isPresent()));
    }

    static List<MenuItem> ofTheText(Editor editor) {
        MenuItem discard = Controls.item("editor-discard", "Discard the unsaved changes", editor::discard);
        discard.setDisable(editor.current().filter(Draft::isUnsaved).isEmpty());
        return List.of(
                Controls.item("editor-save-as", "Save as…", () -> editor.save(true)),
                discard,
                new SeparatorMenuItem(),
                Controls.item("editor-open", "Open…", editor::chooseAndOpen),
                fill(new Menu("Unsaved texts"), editor));
    }

    private static Menu fill(Menu menu, Editor editor) {
        menu.getItems()
                .setAll(editor.unsaved().stream()
                        .map(draft -> Controls.item("unsaved-text", describe(draft), () -> editor.open(draft)))
                        .toList());
        menu.setDisable(menu.getItems().isEmpty());
        return menu;
    }

    /** Two drafts may have one name. */
    private static String describe(Draft draft) {
        return draft.name() + " (" + draft.text().length() + " characters)";
    }
}
