package viexplorer.ui.internal.editor;

import java.nio.file.Path;
import java.util.*;
import viexplorer.experiment.*;
import viexplorer.kinds.text.*;
import viexplorer.language.*;
import viexplorer.problems.Problem;

/** A typed problem is the problem of the Problems screen. */
final class ProblemSubject implements Subject {
    static final Subject PROBLEM = new ProblemSubject();

    private static final String EXAMPLE = """
            # My problem
            # A rotation with a pull, in a box. Change a line, and the curves follow.
            param pull = 0.5 in 0..2   # With no pull, F only turns.
            M = [0, 1, 0; -1, 0, 2; 0, -2, 0]
            q = [1, -2, 0.5]
            F(x) = M x + pull x + q
            set box(-1, 1)
            start zeros(3)
            """;

    /** Keeps the data that a text loads from one trial to the next. */
    private final Problems problems = new Problems();

    @Override
    public Dialect dialect() {
        return Dialect.PROBLEM;
    }

    @Override
    public String example() {
        return EXAMPLE;
    }

    @Override
    public Screen screen(Workspace state) {
        return Screen.PROBLEMS;
    }

    @Override
    public Optional<String> textIn(Setup setup, String name) {
        return named(setup, name).map(problem -> problem.script().text());
    }

    @Override
    public Setup put(Setup setup, Draft draft) {
        Optional<ProblemText> old = named(setup, draft.name());
        ProblemText text = old.filter(any -> draft.file().isEmpty())
                .map(before -> before.edited(draft.text()))
                .orElseGet(() -> ProblemText.of(home(draft), draft.text()));
        Setup opened = TextKind.opening(setup, text);
        return opened.with(
                ProblemOptions.PARAMS,
                opened.get(ProblemOptions.PARAMS)
                        .keeping(param -> old.filter(
                                        before -> Subject.changesDefault(before.script(), text.script(), param))
                                .isEmpty()));
    }

    @Override
    public Setup renamed(Setup setup, String name, Draft to) {
        return textIn(setup, name)
                .map(text -> setup.with(TextKind.TEXT, ProblemText.of(home(to), text)))
                .orElse(setup);
    }

    /** In a new file, the loads of a text that runs still lead to its data. */
    @Override
    public String textFor(Path file, Draft draft, Setup setup) {
        boolean runs = textIn(setup, draft.name()).equals(Optional.of(draft.text()));
        return runs && !draft.file().equals(Optional.of(file)) ? ProblemFiles.textFor(file, setup) : draft.text();
    }

    @Override
    public void tryOut(Setup setup, String name, Optional<Problem> built, boolean run) {
        problems.build(setup.problemPart());
    }

    @Override
    public Optional<Lane> laneIn(Outcome outcome, String name) {
        return Optional.of(outcome.focused());
    }

    private static Optional<ProblemText> named(Setup setup, String name) {
        return setup.find(TextKind.TEXT).filter(problem -> problem.name().equals(name));
    }

    private static Path home(Draft draft) {
        return draft.file().orElseGet(() -> Path.of(draft.name()));
    }
}
