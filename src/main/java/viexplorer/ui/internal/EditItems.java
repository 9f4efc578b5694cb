package viexplorer.ui.internal;

import java.util.*;
import javafx.scene.Node;
import javafx.scene.control.*;
import org.kordamp.ikonli.feather.Feather;
import viexplorer.methods.Algorithms;
import viexplorer.methods.TextMethod;
import viexplorer.solver.Algorithm;
import viexplorer.ui.common.*;

/** The ways into the editor from the lists of methods and curves. */
public final class EditItems {
    private EditItems() {}

    /** "New method" and "Edit a copy", side by side. */
    public static Node buttons(AppModel app) {
        MenuButton copy = Controls.named("copy-method", new MenuButton("Edit a copy"));
        copy.setOnShowing(event -> copy.getItems().setAll(copies(app)));
        return Controls.row(
                Controls.explained(
                        Controls.button("type-method", "New method", () -> app.askEditor(Editing::newMethod)),
                        "New method",
                        "Type a method as a paper prints it, and watch it run."),
                Controls.explained(copy, "Edit a copy", "Start from the lines of a method that is built in."));
    }

    /** An item for each method that ships with a text, in the groups of the list. */
    public static List<MenuItem> copies(AppModel app) {
        List<MenuItem> items = new ArrayList<>();
        for (Algorithms.Group group : Algorithms.Group.values()) {
            Menu menu = new Menu(group.label());
            menu.setId("copy-" + group.id());
            Algorithms.all().stream()
                    .filter(method -> Algorithms.groupOf(method) == group
                            && Algorithms.textOf(method).isPresent())
                    .forEach(method -> menu.getItems()
                            .add(Controls.item(
                                    "copy-" + method.id(),
                                    method.label(),
                                    () -> app.askEditor(editor -> editor.method(method)))));
            if (!menu.getItems().isEmpty()) {
                items.add(menu);
            }
        }
        return items;
    }

    /** For a curve's menu. */
    public static MenuItem item(AppModel app, Algorithm method) {
        MenuItem item = Controls.item(
                "curve-edit",
                isOwn(method) ? "Edit" : "Edit a copy",
                () -> app.askEditor(editor -> editor.method(method)));
        item.setDisable(Algorithms.textOf(method).isEmpty());
        return item;
    }

    /** A method's tick box, with a pencil beside it if the method is the user's own. */
    public static Node withPencil(AppModel app, Algorithm method, Node box) {
        return isOwn(method)
                ? Controls.row(
                        box,
                        Controls.styled(
                                Controls.iconButton(
                                        "edit-" + method.id().replace('.', '-'),
                                        Feather.EDIT_2,
                                        "Edit " + method.id(),
                                        () -> app.askEditor(editor -> editor.method(method))),
                                "reset"))
                : box;
    }

    private static boolean isOwn(Algorithm method) {
        return method instanceof TextMethod && !Algorithms.all().contains(method);
    }
}
