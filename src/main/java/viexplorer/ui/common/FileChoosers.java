package viexplorer.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The system's file dialogs, behind one interface so that tests can answer them. */
public interface FileChoosers {
    /** Empty if the user cancelled. */
    List<Path> toOpen(String title);

    /** The result ends in the suggested name's extension. */
    Optional<Path> toSave(String title, String suggestedName);

    Optional<Path> folder(String title);
}
