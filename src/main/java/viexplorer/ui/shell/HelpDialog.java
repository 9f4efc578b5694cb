package viexplorer.ui.shell;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import viexplorer.solver.Method;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Glossary;

/** The shortcuts, the symbols and the methods. */
final class HelpDialog {
    private HelpDialog() {}

    static void show(Dialogs dialogs, Map<String, String> menuShortcuts) {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put("Space", "Play or pause");
        keys.put("Right, Left", "Step forward or back; in Step by step, by one part");
        keys.put("Shift+Right, Left", "By a whole iteration");
        keys.put("Home, End", "To the start or the end");
        keys.put("Page Down, Up", "The next or previous step of a lesson; with no lesson, as Right and Left");
        keys.put("Tab", "To the next control; the arrows move a slider");
        keys.put("Esc", "Leave presenting, close a dialog, or take back typing");
        keys.put(
                "Arrows, Enter",
                "On a map of Studies: move among its cells, and open one; Page Down, Up change the method");
        keys.put("Enter, in the plane", "Pick up the next point or handle, which the arrows then move; Esc lets go");
        keys.putAll(menuShortcuts);
        keys.put("In the editor", "Undo, Redo and Save act on the text, until Esc leaves it");
        keys.put("Drag, scroll", "Pan and zoom a chart or the plane; a double click fits it again");
        Map<String, String> methods = new LinkedHashMap<>();
        Arrays.stream(Method.values()).forEach(method -> methods.put(method.label(), Glossary.of(method)));

        TabPane tabs = Controls.named(
                "help-tabs",
                Controls.growing(new TabPane(
                        tab("Shortcuts", keys), tab("Symbols", Glossary.symbols()), tab("Methods", methods))));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setPrefHeight(0);
        VBox content = Controls.styled(new VBox(tabs), "stack");
        Stage dialog = dialogs.create("Help", content, 54, 49);
        content.getChildren()
                .add(Controls.row(Controls.spacer(), Controls.button("close-help", "Close", dialog::close)));
        dialog.show();
    }

    private static Tab tab(String title, Map<String, String> entries) {
        GridPane grid = Controls.styled(new GridPane(), "form");
        grid.setPadding(new Insets(10));
        entries.forEach((name, meaning) -> {
            Label text = Controls.sentence("label");
            text.setText(meaning);
            Label term = Controls.styled(Controls.label(name), "panel-title");
            GridPane.setValignment(term, VPos.TOP);
            grid.addRow(grid.getRowCount(), term, text);
        });
        ScrollPane scroll = new ScrollPane(grid);
        scroll.setFitToWidth(true);
        scroll.setFocusTraversable(true);
        return new Tab(title, scroll);
    }
}
