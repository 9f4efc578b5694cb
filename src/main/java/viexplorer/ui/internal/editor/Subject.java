package viexplorer.ui.internal.editor;

import java.nio.file.Path;
import java.util.*;
import java.util.stream.Stream;
import viexplorer.experiment.*;
import viexplorer.language.*;
import viexplorer.problems.Problem;

/** What a text is about, a method or a problem: how it gets into a setup, and how its mistakes show there. */
interface Subject {
    /** By the end of a file's name. */
    static Optional<Subject> of(String name) {
        return Stream.of(MethodSubject.METHOD, ProblemSubject.PROBLEM)
                .filter(subject -> name.toLowerCase(Locale.ROOT).endsWith(subject.extension()))
                .findFirst();
    }

    /** Whether two texts declare a param of this name with different defaults. */
    static boolean changesDefault(Script before, Script after, String param) {
        return Stream.of(before, after)
                        .flatMap(script -> script.params().stream()
                                .filter(line -> line.name().equals(param))
                                .map(line -> script.text(line.expression().place())))
                        .distinct()
                        .count()
                > 1;
    }

    Dialect dialect();

    default String extension() {
        return "." + dialect().noun();
    }

    /** The working text from which a new one starts. */
    String example();

    /** The screen on which such a text runs now. */
    Screen screen(Workspace state);

    /** The text that the setup runs under this name. */
    Optional<String> textIn(Setup setup, String name);

    /**
     * The setup with the draft's text at work in it. Sliders keep their values, but for one whose default was retyped.
     *
     * @throws Mistake at the first thing that is wrong with the text alone
     */
    Setup put(Setup setup, Draft draft);

    /** The same setup, whose text has the name and the file of {@code to}. */
    Setup renamed(Setup setup, String name, Draft to);

    /** The draft's text as it must read in this file. */
    default String textFor(Path file, Draft draft, Setup setup) {
        return draft.text();
    }

    /**
     * Refuses a text for what only its problem shows. This can be slow.
     *
     * @param built the setup's problem, if it is at hand
     * @param run whether a run that breaks down at once is a refusal too
     */
    void tryOut(Setup setup, String name, Optional<Problem> built, boolean run);

    /** The curve that tells how the text fares. */
    Optional<Lane> laneIn(Outcome outcome, String name);

    /** What the results say is wrong with the text. */
    default Optional<Verdict> mistakeIn(Outcome outcome, String name) {
        return Optional.empty();
    }
}
