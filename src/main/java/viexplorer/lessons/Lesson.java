package viexplorer.lessons;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.io.TextFile;

/** A guided sequence of steps. */
public record Lesson(String title, String summary, List<Step> steps) {
    private static final int MOST_BYTES = 200_000;
    private static final List<String> BUILT_IN =
            List.of("what-is-a-vi", "rotation", "one-step", "inertia", "perturbations", "sparse-recovery");

    /**
     * One step.
     *
     * @param text may hold LaTeX between dollar signs
     * @param highlight the id of the control to try; empty for none
     * @param plays whether the timeline plays when the step is shown, or once its question is answered
     */
    public record Step(
            String heading,
            Setup setup,
            String text,
            String highlight,
            boolean plays,
            Optional<Question> question,
            List<Claim> claims) {}

    /** A prediction to make first. {@code right} is the place of the right choice, and the answer explains it. */
    public record Question(String text, List<String> choices, int right, String answer) {}

    public static Lesson read(Path file) {
        return LessonParser.parse(TextFile.read(file, MOST_BYTES), file);
    }

    public static List<Lesson> builtIn() {
        return BUILT_IN.stream().map(Lesson::resource).toList();
    }

    /** The LaTeX of every formula. */
    public Stream<String> formulas() {
        return steps.stream()
                .flatMap(step -> Stream.concat(
                        Stream.of(step.text()),
                        step.question().stream().flatMap(question -> Stream.of(question.text(), question.answer()))))
                .flatMap(text -> Passage.of(text).orElseThrow().formulas());
    }

    /** Solves every step, and returns a sentence for each claim that fails. */
    public List<String> check() {
        Problems problems = new Problems();
        List<String> failures = new ArrayList<>();
        for (Step step : steps) {
            Map<Setup, Outcome> solved = new HashMap<>(Map.of(step.setup(), Outcome.solve(step.setup(), problems)));
            for (Claim claim : step.claims()) {
                claim.refute(
                                step.setup(),
                                setup -> solved.computeIfAbsent(setup, any -> Outcome.solve(setup, problems)))
                        .ifPresent(sentence -> failures.add(step.heading() + ": " + sentence));
            }
        }
        return failures;
    }

    private static Lesson resource(String name) {
        try (InputStream in = requireNonNull(Lesson.class.getResourceAsStream(name + ".lesson"))) {
            return LessonParser.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), Path.of(name + ".lesson"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
