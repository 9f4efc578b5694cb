package viexplorer.ui;

import java.nio.file.Path;
import java.util.Optional;

public final class Window {
    private Window() {}

    public static void open(Optional<Path> file) {
        System.err.println(
                "There is no window yet to show " + file.map(Path::toString).orElse("the experiment") + ".");
    }
}
