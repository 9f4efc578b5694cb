package viexplorer.io;

import java.io.IOException;

/** The file breaks its format's rules. The message completes "FILE is damaged: …". */
final class DamagedFileException extends IOException {
    private static final long serialVersionUID = 1L;

    DamagedFileException(String how) {
        super(how);
    }
}
