package viexplorer;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import viexplorer.base.internal.ConsoleText;
import viexplorer.cli.Commands;
import viexplorer.ui.Window;

/** Starts the window or a command. It is not a JavaFX class, so that it can run from a plain jar. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Figures are drawn into images, so AWT never needs the display.
        System.setProperty("java.awt.headless", "true");
        System.exit(Commands.run(
                args, Window::open, console(FileDescriptor.out, "stdout"), console(FileDescriptor.err, "stderr")));
    }

    private static PrintWriter console(FileDescriptor stream, String name) {
        return ConsoleText.writer(new FileOutputStream(stream), name, System.getProperties());
    }
}
