package viexplorer.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import viexplorer.base.BadInputException;
import viexplorer.ui.shell.Explorer;

/** Opens the window. */
public final class Window {
    /** JavaFX warns when it runs from a plain jar, which works well. The field keeps the logger's level alive. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private Window() {}

    /** Returns when the window has closed. */
    public static void open(Optional<Path> file) {
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        try {
            Application.launch(Explorer.class, file.map(Path::toString).stream().toArray(String[]::new));
        } catch (UnsupportedOperationException e) {
            throw new BadInputException(
                    "There is no display (or no GTK 3) to open the window on; solve, export and the other commands in --help need none.",
                    e);
        }
    }
}
