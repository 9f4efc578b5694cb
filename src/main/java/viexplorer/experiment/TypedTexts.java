package viexplorer.experiment;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.language.Script;

/** Where the texts come from that an option names, such as "mine.method". A setup that is opened never reads the disk. */
@FunctionalInterface
public interface TypedTexts {
    /** Files, relative to the working folder. */
    TypedTexts ON_DISK = name -> Script.textOf(path(name));

    /** Returns the text of this name, or refuses the name. */
    String text(String name);

    /** The texts that a saved setup carries. */
    static TypedTexts of(Map<String, String> carried) {
        return name -> {
            String text = carried.get(name);
            if (text == null) {
                throw new BadInputException(
                        "The setup names " + BadInputException.quote(name) + " but does not carry its text.");
            }
            return text;
        };
    }

    /** Files, relative to another file. */
    static TypedTexts beside(Path home) {
        return name -> Script.textOf(DataPaths.beside(home, name));
    }

    /** Files, and where there is none of a name, the text that the setup holds under it. */
    static TypedTexts onDiskOrIn(Setup setup) {
        return name -> {
            String held = setup.typedTexts().get(name);
            return held == null || Files.exists(path(name)) ? ON_DISK.text(name) : held;
        };
    }

    /** A name without its folders. */
    static String fileName(String name) {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** Puts a text among the others, and returns its name there: "2/mine.method" for a second text of that file. */
    static String add(Map<String, String> texts, String fileName, String text) {
        String name = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? fileName : number + "/" + fileName)
                .filter(candidate -> texts.getOrDefault(candidate, text).equals(text))
                .findFirst()
                .orElseThrow();
        texts.put(name, text);
        return name;
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new BadInputException(BadInputException.quote(name) + " is not a valid file name.", e);
        }
    }
}
