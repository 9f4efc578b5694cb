package viexplorer.io;

import static viexplorer.base.BadInputException.quote;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import viexplorer.base.BadInputException;

/** A file, and the name of an array or sheet in it; the name is empty where the user gave none. */
public record ArrayReference(Path file, String name) {
    /** Reads {@code FILE} or {@code FILE#NAME}. An existing file with # in its own name wins. */
    public static ArrayReference parse(String text) {
        for (int end = text.length(); end > 0; end = text.lastIndexOf('#', end - 1)) {
            if (isFile(text.substring(0, end))) {
                return split(text, end);
            }
        }
        int mark = text.lastIndexOf('#');
        boolean inFolderName = mark < Math.max(text.lastIndexOf('/'), text.lastIndexOf('\\'));
        return split(text, mark < 0 || inFolderName ? text.length() : mark);
    }

    /** An array, with a sentence for each thing that was chosen, left out or assumed in reading it. */
    public record Selection(NamedArray array, List<String> notes) {}

    public NamedArray read(Role role) {
        return select(role).array();
    }

    /** The named array, or the one that plays the role. Where a vector is wanted, the name may be that of a column. */
    public Selection select(Role role) {
        return new ArraySelector(this, role).select();
    }

    @Override
    public String toString() {
        return name.isEmpty() ? file.toString() : file + "#" + name;
    }

    private static boolean isFile(String text) {
        try {
            return Files.isRegularFile(Path.of(text));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static ArrayReference split(String text, int end) {
        String file = text.substring(0, end);
        if (file.isBlank()) {
            throw new BadInputException(quote(text) + " names no file; write FILE or FILE#NAME.");
        }
        try {
            return new ArrayReference(Path.of(file), text.substring(Math.min(end + 1, text.length())));
        } catch (InvalidPathException e) {
            throw new BadInputException(quote(file) + " is not a valid file name on this system.", e);
        }
    }
}
