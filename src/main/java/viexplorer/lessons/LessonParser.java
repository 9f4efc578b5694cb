package viexplorer.lessons;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Kinds;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.TypedTexts;
import viexplorer.experiment.ViewOptions;

/** Reads a lesson line by line. A refusal names the line. */
final class LessonParser {
    private static final int MOST_STEPS = 100;
    private static final int MOST_CHOICES = 5;
    private static final int LONGEST_TEXT = 1000;
    private static final Pattern DIRECTIVE = Pattern.compile("@([a-z]*)\\s*(.*)", Pattern.DOTALL);
    private static final Pattern OPTION = Pattern.compile("(?:^|\\s)--(?=[a-z])");

    private final Path file;
    private final List<Lesson.Step> steps = new ArrayList<>();
    private String title = "";
    private String summary = "";
    private @Nullable Draft draft;

    private LessonParser(Path file) {
        this.file = file;
    }

    static Lesson parse(String text, Path file) {
        LessonParser parser = new LessonParser(file);
        List<String> lines = text.lines().toList();
        for (int i = 0; i <= lines.size(); i++) {
            try {
                parser.take(
                        i < lines.size() ? lines.get(i).replace('\u00a0', ' ').strip() : null);
            } catch (BadInputException e) {
                throw new BadInputException(
                        file + ", line " + Math.max(1, Math.min(i + 1, lines.size())) + ": " + e.sentence(), e);
            }
        }
        return new Lesson(parser.title, parser.summary, List.copyOf(parser.steps));
    }

    /** Takes a line, or null at the end of the file. */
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
            draft = new Draft(joined("", line.substring(3).strip()));
        } else if (draft != null) {
            draft.take(line);
        } else if (line.startsWith("@")) {
            throw new BadInputException("A line with @ belongs in a step, after its \"## \" heading.");
        } else {
            summary = joined(summary, line);
        }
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

    private static String joined(String text, String more) {
        if (text.length() + more.length() > LONGEST_TEXT) {
            throw new BadInputException("A text may have at most " + LONGEST_TEXT + " characters.");
        }
        return (text + " " + more).strip();
    }

    /** A step that is being read. It goes on from the setup of the step before. */
    private final class Draft {
        private final String heading;
        private final List<String> choices = new ArrayList<>();
        private final List<Claim> claims = new ArrayList<>();
        private Setup setup = steps.isEmpty()
                ? Setup.DEFAULT
                : steps.get(steps.size() - 1).setup().without(ViewOptions.K, ViewOptions.PART);
        private String text = "";
        private String question = "";
        private String answer = "";
        private String highlight = "";
        private int right = -1;
        private boolean plays;

        Draft(String heading) {
            this.heading = heading;
        }

        void take(String line) {
            Matcher directive = DIRECTIVE.matcher(line);
            if (!directive.matches()) {
                text = joined(text, line);
                return;
            }
            String rest = directive.group(2);
            switch (directive.group(1)) {
                case "setup" ->
                    setup = Setup.DEFAULT.withTexts(besideTheLesson(options(rest)), TypedTexts.beside(file));
                case "change" -> setup = setup.withTexts(besideTheLesson(options(rest)), TypedTexts.beside(file));
                case "highlight" ->
                    highlight = rest.equals("pin") ? rest : Setup.option(rest).id();
                case "play" -> plays = true;
                case "ask" -> question = joined(question, rest);
                case "wrong" -> choices.add(joined("", rest));
                case "right" -> {
                    right = right < 0 ? choices.size() : MOST_CHOICES;
                    choices.add(joined("", rest));
                }
                case "answer" -> answer = joined(answer, rest);
                case "claim" -> claims.add(Claim.parse(rest));
                default ->
                    throw new BadInputException(
                            BadInputException.quote(line)
                                    + " is none of @setup, @change, @highlight, @play, @ask, @right, @wrong, @answer and @claim.");
            }
        }

        Lesson.Step finish() {
            String step = "The step " + BadInputException.quote(heading);
            boolean asks = !question.isEmpty() || !choices.isEmpty() || !answer.isEmpty();
            if (asks
                    && (question.isEmpty()
                            || answer.isEmpty()
                            || right < 0
                            || right >= MOST_CHOICES
                            || choices.size() < 2
                            || choices.size() > MOST_CHOICES)) {
                throw new BadInputException(
                        step + " needs for its question an @ask, one @right, one to four @wrong and an @answer.");
            }
            if (Stream.of(text, question, answer)
                    .anyMatch(words -> Passage.of(words).isEmpty())) {
                throw new BadInputException(
                        step + " has a $ that opens a formula and none that closes it; write \\$ for a dollar sign.");
            }
            return new Lesson.Step(
                    heading,
                    setup,
                    text,
                    highlight,
                    plays,
                    asks
                            ? Optional.of(new Lesson.Question(question, List.copyOf(choices), right, answer))
                            : Optional.empty(),
                    List.copyOf(claims));
        }

        private Map<String, String> besideTheLesson(Map<String, String> options) {
            Kinds.all().stream()
                    .flatMap(kind -> kind.files().stream())
                    .distinct()
                    .forEach(option ->
                            options.computeIfPresent(option.id(), (id, path) -> SetupFile.resolve(option, path, file)));
            return options;
        }
    }
}
