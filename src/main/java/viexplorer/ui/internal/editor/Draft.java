package viexplorer.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/**
 * A text in the editor, whether or not it can run.
 *
 * @param id tells it from other drafts of the same name
 * @param name its file's name, under which setups hold it
 * @param file empty where it has none yet
 * @param saved the text of its file, or the one that it began as
 * @param running the last text that went to the charts
 */
record Draft(String id, String name, Optional<Path> file, String saved, String running, String text) {
    static Draft of(String name, Optional<Path> file, String text) {
        String plain = withPlainLineEnds(text);
        return new Draft(UUID.randomUUID().toString(), name, file, plain, text, plain);
    }

    /** The editor's control has only these, and a mistake's place must count the same characters. */
    static String withPlainLineEnds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    Subject subject() {
        return Subject.of(name).orElseThrow();
    }

    boolean isUnsaved() {
        return !text.equals(saved);
    }

    Draft withText(String typed) {
        return new Draft(id, name, file, saved, running, typed);
    }

    Draft withRunning(String good) {
        return new Draft(id, name, file, saved, good, text);
    }

    Draft savedAs(Path where, String written) {
        return new Draft(id, String.valueOf(where.getFileName()), Optional.of(where), written, running, text);
    }

    Draft copy() {
        return new Draft(UUID.randomUUID().toString(), name, file, saved, running, text);
    }
}
