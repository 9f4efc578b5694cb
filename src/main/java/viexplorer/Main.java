package viexplorer;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import viexplorer.cli.Commands;
import viexplorer.ui.Window;

/** Starts the window or a command. It is not a JavaFX class, so that it can run from a plain jar. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Figures are drawn into images, so AWT never needs the display.
        System.setProperty("java.awt.headless", "true");
        System.exit(Commands.run(args, Window::open, console(FileDescriptor.out), console(FileDescriptor.err)));
    }

    private static PrintWriter console(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }
}
