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
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.io.AtomicFile;
import viexplorer.io.TextFile;

/** A guided sequence of steps. */
public record Lesson(String title, String summary, List<Step> steps) {
    static final int MOST_BYTES = 200_000;
    private static final List<String> BUILT_IN = List.of(
            "what-is-a-vi",
            "rotation",
            "one-step",
            "inertia",
            "perturbations",
            "sparse-recovery",
            "picture",
            "equilibria",
            "own-method");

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
            List<Claim> claims,
            Staging staging) {
        public Step(
                String heading,
                Setup setup,
                String text,
                String highlight,
                boolean plays,
                Optional<Question> question,
                List<Claim> claims) {
            this(
                    heading,
                    setup,
                    text,
                    highlight,
                    plays,
                    question,
                    claims,
                    new Staging(List.of(), List.of(), 1, Optional.empty(), setup));
        }

        /** An open question holds the run at its start, and hides the solution. */
        public Setup whileAsking() {
            return fromTheStart(
                    PlaneOptions.HIDE_ANSWER.appliesTo(setup) ? setup.with(PlaneOptions.HIDE_ANSWER, true) : setup);
        }

        /** What is shown first, or once the question is answered. */
        public Setup opening() {
            return plays ? fromTheStart(staging.revealed()) : staging.revealed();
        }

        /** The picture that the text describes: where play stops. In step mode with no stop, that is its first step. */
        public Setup atRest() {
            Setup shown = staging.revealed();
            if (!plays) {
                return shown;
            }
            return staging.stop()
                    .map(stop -> stop.in(shown))
                    .orElse(shown.without(
                            shown.get(ViewOptions.MODE) == ViewOptions.Mode.STEP ? ViewOptions.PART : ViewOptions.K));
        }

        private static Setup fromTheStart(Setup setup) {
            return setup.isSet(ViewOptions.K) ? setup : setup.with(ViewOptions.K, 0.0);
        }
    }

    /** A prediction to make first. {@code right} is the place of the right choice, and the answer explains it. */
    public record Question(String text, List<String> choices, int right, String answer) {}

    public static boolean isNamedAsOne(Path file) {
        return file.toString().matches("(?is).*\\.lesson(\\.txt)?");
    }

    public static Lesson read(Path file) {
        return LessonParser.parse(TextFile.read(file, MOST_BYTES), file);
    }

    /**
     * Adds a step that shows the setup to a lesson's file, or begins the file with it, and returns the lesson. The file
     * is written only if it can be read again and {@code check} lets it pass.
     */
    public static Lesson addStep(Path file, String heading, String text, Setup setup, UnaryOperator<Lesson> check) {
        String extended = LessonWriter.extended(file, heading, text, setup);
        Lesson lesson = check.apply(LessonParser.parse(extended, file));
        AtomicFile.writeText(file, extended);
        return lesson;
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
            Map<Setup, Outcome> solved = new HashMap<>();
            Function<Setup, Outcome> solver =
                    setup -> solved.computeIfAbsent(setup, any -> Outcome.solve(setup, problems));
            Stream.of(step.setup(), step.staging().revealed())
                    .distinct()
                    .forEach(setup -> solved.put(setup, Outcome.solve(setup, problems)));
            for (Claim claim : step.claims()) {
                claim.refute(step.staging().revealed(), solver)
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
