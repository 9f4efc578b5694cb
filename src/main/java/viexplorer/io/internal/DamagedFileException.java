package viexplorer.io.internal;

import java.io.IOException;

/** The file breaks its format's rules. The message completes "FILE is damaged: …". */
public final class DamagedFileException extends IOException {
    private static final long serialVersionUID = 1L;

    public DamagedFileException(String how) {
        super(how);
    }
}
