package viexplorer.ui;

import java.nio.file.Path;
import java.util.Optional;
import viexplorer.base.BadInputException;

public final class Window {
    private Window() {}

    public static void open(Optional<Path> file) {
        throw new BadInputException("The window is not built yet.");
    }
}
