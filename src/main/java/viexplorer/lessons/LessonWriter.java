package viexplorer.lessons;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.ViewOptions;
import viexplorer.io.TextFile;

/** Writes a setup as a step of a lesson's file. */
final class LessonWriter {
    private LessonWriter() {}

    /** The file's text with one more step; a file that does not exist begins with its name as its title. */
    static String extended(Path file, String heading, String text, Setup setup) {
        if (heading.isBlank()) {
            throw new BadInputException("A step needs a heading.");
        }
        if (text.strip().matches("(?s)(@|%|## ).*")) {
            throw new BadInputException("A step's text cannot begin with @, ## or a per cent sign.");
        }
        // An example would bring back the options that have been taken away since.
        Setup shown = setup.without(ViewOptions.EXAMPLE).keeping(option -> option.appliesTo(setup));
        List<String> lines = new ArrayList<>(List.of(
                Files.exists(file) ? TextFile.read(file, Lesson.MOST_BYTES).stripTrailing() : "# " + titleOf(file),
                "",
                "## " + oneLine(heading)));
        shown.typedTexts()
                .forEach((name, typed) -> lines.addAll(List.of("@file " + name, typed.stripTrailing(), "@end")));
        Map<String, String> options = new LinkedHashMap<>(shown.texts());
        shown.files().forEach((option, data) -> {
            String path = SetupFile.relative(option, data, file);
            // This refuses now a path that opening the lesson would refuse, such as one to another computer.
            SetupFile.resolve(option, path, file);
            options.put(option.id(), path);
        });
        lines.add(options.entrySet().stream()
                .map(option -> " --" + option.getKey() + " " + quoted(option.getValue()))
                .collect(Collectors.joining("", "@setup", "")));
        lines.add(oneLine(text));
        String extended = String.join("\n", lines).stripTrailing() + "\n";
        if (extended.getBytes(StandardCharsets.UTF_8).length > Lesson.MOST_BYTES) {
            throw new BadInputException("The lesson has no room for another step: begin a new one.");
        }
        return extended;
    }

    /** Only where reading would otherwise change the value. */
    private static String quoted(String value) {
        if (LessonParser.OPTION.matcher(value).find() || value.lines().count() > 1) {
            throw new BadInputException("A lesson cannot hold the value " + BadInputException.quote(value)
                    + ", which has a line break or reads like an option.");
        }
        return value.isEmpty() || value.matches("(?s)[\"“”=\\s].*") ? '"' + value + '"' : value;
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\h\\v]+", " ").strip();
    }

    private static String titleOf(Path file) {
        String name = oneLine(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.lesson(\\.txt)?$", ""));
        return name.isEmpty() ? "My lesson" : name;
    }
}
