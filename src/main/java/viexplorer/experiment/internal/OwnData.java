package viexplorer.experiment.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Setup;

/** Keeps an output from replacing the data that it was made from. */
public final class OwnData {
    private OwnData() {}

    public static void protect(Setup setup, Path output) {
        if (setup.files().values().stream().anyMatch(input -> areOneFile(input.file(), output))) {
            throw new BadInputException("Cannot write " + output + ": the problem's own data is in it.");
        }
    }

    /** A link or another spelling can lead to the same file. */
    public static boolean areOneFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }
}
