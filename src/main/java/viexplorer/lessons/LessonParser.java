package viexplorer.lessons;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Setup;
import viexplorer.experiment.TypedTexts;

/** Reads a lesson line by line. A refusal names the line. */
final class LessonParser {
    private static final int MOST_STEPS = 100;
    private static final int LONGEST_TEXT = 1000;
    private static final Pattern FILE = Pattern.compile("@file(\\s.*)?", Pattern.DOTALL);
    static final Pattern OPTION = Pattern.compile("(?:^|\\s)--(?=[a-z])");

    private final Path file;
    private final List<Lesson.Step> steps = new ArrayList<>();
    private String title = "";
    private String summary = "";
    private @Nullable StepDraft draft;

    /** The texts between @file and @end, by their names. */
    private final Map<String, StringBuilder> carried = new HashMap<>();

    private @Nullable StringBuilder carrying;

    private LessonParser(Path file) {
        this.file = file;
    }

    static Lesson parse(String text, Path file) {
        LessonParser parser = new LessonParser(file);
        List<String> lines = text.lines().toList();
        for (int i = 0; i <= lines.size(); i++) {
            try {
                parser.takeAsTyped(i < lines.size() ? lines.get(i) : null);
            } catch (BadInputException e) {
                throw new BadInputException(
                        file + ", line " + Math.max(1, Math.min(i + 1, lines.size())) + ": " + e.sentence(), e);
            }
        }
        return new Lesson(parser.title, parser.summary, List.copyOf(parser.steps));
    }

    /** Takes a line, or null at the end of the file. */
    private void takeAsTyped(@Nullable String line) {
        if (carrying == null) {
            take(line == null ? null : line.replace('\u00a0', ' ').strip());
        } else if (line == null) {
            throw new BadInputException("The text that @file began needs a line @end after it.");
        } else if (line.strip().equals("@end")) {
            carrying = null;
        } else {
            carrying.append(line).append('\n');
        }
    }

    private void take(@Nullable String line) {
        if (line == null) {
            finishStep();
            if (steps.isEmpty()) {
                throw new BadInputException("A lesson needs a step, which begins with \"## \" and its heading.");
            }
        } else if (line.isEmpty() || line.startsWith("%")) {
            return;
        } else if (title.isEmpty()) {
            if (!line.startsWith("# ")) {
                throw new BadInputException("A lesson begins with \"# \" and its title.");
            }
            title = joined("", line.substring(2).strip());
        } else if (line.startsWith("## ")) {
            finishStep();
            draft = new StepDraft(
                    joined("", line.substring(3).strip()),
                    steps.isEmpty()
                            ? Setup.DEFAULT
                            : steps.get(steps.size() - 1).setup(),
                    file,
                    this::typedText);
        } else if (FILE.matcher(line).matches()) {
            carry(line.substring("@file".length()).strip());
        } else if (draft != null) {
            draft.take(line);
        } else if (line.startsWith("@")) {
            throw new BadInputException("A line with @ belongs in a step, after its \"## \" heading.");
        } else {
            summary = joined(summary, line);
        }
    }

    private void carry(String name) {
        if (!name.matches("(?i).+\\.(method|problem)")) {
            throw new BadInputException("@file takes a name that ends in .method or .problem.");
        }
        carrying = new StringBuilder();
        carried.put(name, carrying);
    }

    private String typedText(String name) {
        StringBuilder text = carried.get(name);
        return text == null ? TypedTexts.beside(file).text(name) : text.toString();
    }

    private void finishStep() {
        if (draft != null) {
            steps.add(draft.finish());
        }
        if (steps.size() > MOST_STEPS) {
            throw new BadInputException("A lesson may have at most " + MOST_STEPS + " steps.");
        }
    }

    /** Options as on the command line, but a value runs to the next option and needs no quotes. */
    static Map<String, String> options(String text) {
        Map<String, String> options = new LinkedHashMap<>();
        String[] parts = OPTION.split(text.strip(), -1);
        if (!parts[0].isBlank()) {
            throw new BadInputException("Options begin with two dashes, as in --gamma 1.5, not with "
                    + BadInputException.quote(parts[0]) + ".");
        }
        for (String part : List.of(parts).subList(1, parts.length)) {
            String[] pair = part.strip().split("[\\s=]+", 2);
            options.put(pair[0], pair.length == 1 ? "true" : pair[1].replaceAll("^[\"“”](.*)[\"“”]$", "$1"));
        }
        return options;
    }

    static String joined(String text, String more) {
        if (text.length() + more.length() > LONGEST_TEXT) {
            throw new BadInputException("A text may have at most " + LONGEST_TEXT + " characters.");
        }
        return (text + " " + more).strip();
    }
}
