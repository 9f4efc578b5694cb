package viexplorer.ui.shell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import viexplorer.base.Product;
import viexplorer.base.internal.OperatingSystem;
import viexplorer.experiment.Screen;
import viexplorer.experiment.internal.CommandShell;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Exportable;
import viexplorer.ui.common.Page;
import viexplorer.ui.internal.editor.EditorMenus;

/** The menu bar and the Export button. Help lists the shortcuts from these very items. */
final class Menus {
    private final AppModel app;
    private final Dialogs dialogs;
    private final FileActions files;
    private final Presenter presenter;
    private final Supplier<Page> page;
    private final MenuBar bar = new MenuBar();

    Menus(
            Dialogs dialogs,
            FileActions files,
            Presenter presenter,
            EditorMenus texts,
            TeachingActions teaching,
            Supplier<Page> page) {
        app = dialogs.app();
        this.dialogs = dialogs;
        this.files = files;
        this.presenter = presenter;
        this.page = page;
        bar.getMenus()
                .addAll(
                        file(texts, teaching),
                        edit(),
                        view(),
                        menu(
                                "_Help",
                                item(
                                        "help",
                                        "Shortcuts and symbols",
                                        "F1",
                                        () -> HelpDialog.show(dialogs, shortcuts())),
                                item("about", "About " + Product.NAME, "", () -> AboutDialog.show(dialogs))));
        bar.setMinWidth(Region.USE_PREF_SIZE);
        new MacDesktop(OperatingSystem.current()).place(bar);
    }

    MenuBar bar() {
        return bar;
    }

    MenuButton exportButton() {
        MenuButton button = Controls.named("export", new MenuButton("Export"));
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.getItems().add(windowItem());
        button.setOnShowing(event -> {
            List<Exportable> exports = page.get().exports();
            button.getItems()
                    .setAll(exports.stream()
                            .map(figure -> item(
                                    "export-" + figure.id(),
                                    figure.label() + "…",
                                    "",
                                    () -> new ExportDialog(dialogs, exports, figure).show()))
                            .toList());
            button.getItems().add(windowItem());
        });
        return button;
    }

    private Menu file(EditorMenus texts, TeachingActions teaching) {
        Menu recent = new Menu("Open recent");
        recent.setId("recent");
        MenuItem export = item("export-figure", "Export a figure…", "Shortcut+E", this::exportFirst);
        Menu file = menu(
                "_File",
                item("open", "Open a setup, data, a text or a lesson…", "Shortcut+O", files::chooseAndOpen),
                recent,
                item("save", "Save the setup…", "Shortcut+S", files::save),
                new SeparatorMenuItem(),
                export,
                new SeparatorMenuItem(),
                item("add-to-lesson", "Add this view to a lesson…", "Shortcut+L", teaching::addView),
                item("handout", "Write a lesson as a handout…", "", teaching::writeHandout),
                new SeparatorMenuItem(),
                item("quit", "Quit", "Shortcut+Q", dialogs.owner()::close));
        file.getItems().addAll(file.getItems().indexOf(export) + 1, copyItems());
        file.getItems().addAll(3, texts.saving());
        file.getItems().add(0, new SeparatorMenuItem());
        file.getItems().addAll(0, texts.opening());
        file.setOnShowing(event -> {
            texts.refresh();
            recent.getItems()
                    .setAll(files.recent().stream()
                            .map(path -> item("recent-file", path.toString(), "", () -> files.open(List.of(path))))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return file;
    }

    private Menu edit() {
        MenuItem undo = item("undo", "Undo", "Shortcut+Z", app::undo);
        MenuItem redo = item("redo", "Redo", "Shortcut+Shift+Z", app::redo);
        undo.disableProperty().bind(app.nothingToUndo());
        redo.disableProperty().bind(app.nothingToRedo());
        return menu(
                "_Edit",
                undo,
                redo,
                new SeparatorMenuItem(),
                item(
                        "reset",
                        "Reset all on this screen",
                        "Shortcut+R",
                        () -> page.get().reset()));
    }

    private Menu view() {
        MenuItem allControls =
                toggle("show-all-controls", "All controls, in a lesson or presenting", "F4", presenter.allControls());
        allControls.disableProperty().bind(app.presenting().or(app.inLesson()).not());
        Menu view = menu("_View");
        for (Screen screen : Shell.SCREENS) {
            view.getItems()
                    .add(item(
                            "show-" + screen.id(),
                            screen.label(),
                            "Shortcut+" + (view.getItems().size() + 1),
                            () -> app.update(state -> state.on(screen))));
        }
        view.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        toggle("dark", "Dark theme", "Shortcut+D", app.dark()),
                        toggle("present", "Present", "F5", app.presenting()),
                        allControls,
                        new SeparatorMenuItem(),
                        item("zoom-in", "Larger interface", "Shortcut+Up", () -> presenter.zoomBy(1)),
                        item("zoom-out", "Smaller interface", "Shortcut+Down", () -> presenter.zoomBy(-1)),
                        item("zoom-reset", "Interface at 100%", "Shortcut+0", presenter::resetZoom));
        return view;
    }

    private MenuItem windowItem() {
        return item("export-window", "The whole window as PNG…", "", files::exportWindow);
    }

    private void exportFirst() {
        List<Exportable> exports = page.get().exports();
        if (exports.isEmpty()) {
            app.notice().set("This screen has no figure to export yet.");
        } else {
            new ExportDialog(dialogs, exports, exports.get(0)).show();
        }
    }

    /** One for each shell of this system. The usual one has the shortcut. */
    private List<MenuItem> copyItems() {
        List<CommandShell> shells = CommandShell.of(OperatingSystem.current());
        return shells.stream()
                .map(shell -> item(
                        "copy-command",
                        CommandCopier.label(shell),
                        shell == shells.get(0) ? "Shortcut+Shift+C" : "",
                        () -> files.copier().copy(page.get().command(), shell)))
                .toList();
    }

    private Map<String, String> shortcuts() {
        Map<String, String> shortcuts = new LinkedHashMap<>();
        bar.getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> item.getAccelerator() != null)
                .forEach(item -> shortcuts.put(item.getAccelerator().getDisplayText(), item.getText()));
        return shortcuts;
    }

    private static Menu menu(String text, MenuItem... items) {
        Menu menu = new Menu(text, null, items);
        menu.setId("menu-" + text.substring(1).toLowerCase(Locale.ROOT));
        return menu;
    }

    private static MenuItem item(String id, String text, String keys, Runnable action) {
        MenuItem item = described(new MenuItem(text), id, keys);
        item.setOnAction(event -> action.run());
        return item;
    }

    private static MenuItem toggle(String id, String text, String keys, BooleanProperty state) {
        CheckMenuItem item = described(new CheckMenuItem(text), id, keys);
        item.selectedProperty().bindBidirectional(state);
        return item;
    }

    private static <I extends MenuItem> I described(I item, String id, String keys) {
        item.setId(id);
        item.setMnemonicParsing(false);
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.valueOf(keys));
        return item;
    }
}
