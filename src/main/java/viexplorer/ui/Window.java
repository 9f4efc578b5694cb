package viexplorer.ui;

import java.awt.AWTError;
import java.awt.HeadlessException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javax.swing.JOptionPane;
import viexplorer.base.BadInputException;
import viexplorer.base.Product;
import viexplorer.experiment.Workspace;
import viexplorer.ui.shell.Explorer;

/** Opens the window. */
public final class Window {
    /** JavaFX warns when it runs from a plain jar, which works well. The field keeps the logger's level alive. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private Window() {}

    /** Returns when the window has closed. */
    public static void open(Optional<Path> file) {
        refuseAnotherPlatformsJar();
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        // The options and the shipped methods are read while the toolkit starts.
        Thread reader = new Thread(() -> Workspace.DEFAULT.current().variants(), "options");
        reader.setDaemon(true);
        reader.start();
        try {
            Application.launch(Explorer.class, file.map(Path::toString).stream().toArray(String[]::new));
        } catch (UnsupportedOperationException e) {
            throw new BadInputException(
                    "There is no display (or no GTK 3) to open the window on; solve, export and the other commands in --help need none.",
                    e);
        }
    }

    private static void refuseAnotherPlatformsJar() {
        // A Java that has JavaFX among its own modules does not use the jar's.
        Optional<String> objection = Application.class.getModule().isNamed()
                ? Optional.empty()
                : JarPlatform.objection(
                        Window.class.getClassLoader(), System.getProperty("os.name"), System.getProperty("os.arch"));
        if (objection.isPresent()) {
            sayWithoutJavaFx(objection.get());
            throw new BadInputException(objection.get());
        }
    }

    /** A jar that was started by a double click has no console in which to say why nothing opens. */
    private static void sayWithoutJavaFx(String sentence) {
        System.clearProperty("java.awt.headless");
        try {
            JOptionPane.showMessageDialog(
                    null, sentence.replaceAll("(,|:) | (?=\\()", "$1\n"), Product.NAME, JOptionPane.WARNING_MESSAGE);
        } catch (HeadlessException | AWTError | LinkageError e) {
            TOOLKIT_LOG.log(Level.FINE, "There is no display either, so standard error must do", e);
        }
    }
}
