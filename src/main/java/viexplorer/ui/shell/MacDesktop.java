package viexplorer.ui.shell;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import viexplorer.base.internal.OperatingSystem;

/** What macOS expects of an app. On another system, this changes nothing. */
record MacDesktop(OperatingSystem system) {
    /** Moves the menus to the top of the screen, where the app's own menu has Quit already. */
    void place(MenuBar bar) {
        if (system != OperatingSystem.MAC) {
            return;
        }
        bar.getMenus().forEach(menu -> {
            List<MenuItem> items = menu.getItems();
            if (items.removeIf(item -> "quit".equals(item.getId()))
                    && items.get(items.size() - 1) instanceof SeparatorMenuItem last) {
                items.remove(last);
            }
        });
        bar.setUseSystemMenuBar(true);
    }

    /**
     * Finder passes files as events, and not as arguments. JavaFX has no public way to hear them, and those of AWT go to
     * JavaFX, which owns the event loop. Call this on the JavaFX thread; the files that started the app are sent again.
     */
    void onFilesOpened(Consumer<List<Path>> open) {
        // JavaFX as a module of the JDK keeps this class to itself.
        if (system != OperatingSystem.MAC || MenuBar.class.getModule().isNamed()) {
            return;
        }
        Application glass = Application.GetApplication();
        Application.EventHandler toolkit = glass.getEventHandler();
        glass.setEventHandler(new Application.EventHandler() {
            @Override
            public void handleOpenFilesAction(Application app, long time, String[] files) {
                open.accept(Stream.of(files).map(Path::of).toList());
            }

            @Override
            public void handleQuitAction(Application app, long time) {
                toolkit.handleQuitAction(app, time);
            }

            @Override
            public boolean handleThemeChanged(String name) {
                return toolkit.handleThemeChanged(name);
            }
        });
    }
}
