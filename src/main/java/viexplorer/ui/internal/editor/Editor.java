package viexplorer.ui.internal.editor;

import java.nio.file.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.experiment.*;
import viexplorer.io.AtomicFile;
import viexplorer.kinds.text.*;
import viexplorer.language.*;
import viexplorer.language.internal.Limits;
import viexplorer.methods.*;
import viexplorer.solver.Algorithm;
import viexplorer.ui.common.*;
import viexplorer.ui.internal.*;

/** The window's one editor. It goes with the user from screen to screen, and its control is made on first use. */
public final class Editor implements Editing {
    /** The style class of a node to which the window must leave every plain key. */
    public static final String TAKES_KEYS = "takes-keys";

    private final AppModel app;
    private final Window window;
    private final Drafts drafts;
    private final DraftOffer offer;

    /** The texts that were open before, by id, so that a saved one finds its file again. */
    private final Map<String, Draft> earlier = new LinkedHashMap<>();

    private @Nullable EditorPane pane;
    private @Nullable LiveText live;
    private @Nullable ExperimentPage host;
    private Subscription results = Subscription.EMPTY;
    private boolean wanted;

    /** What the editor needs of the window. */
    public interface Window {
        /** The page on which a screen solves its problem. */
        Optional<ExperimentPage> experimentOn(Screen screen);

        /** Brings that page into view. */
        void turnTo(Screen screen);

        void chooseAndOpen();

        Optional<Path> toSave(String title, String suggestedName);

        /** Writes in the background. What goes wrong is said, and {@code then} does not follow. */
        void write(Path file, Supplier<String> writer, Consumer<String> then);
    }

    /** Drafts are kept in {@code folder}. */
    public Editor(AppModel app, Path folder, Window window) {
        this.app = app;
        this.window = window;
        drafts = new Drafts(
                folder, sentence -> Platform.runLater(() -> app.notice().set(sentence)));
        offer = new DraftOffer(drafts, this::open);
        // A lesson needs the room, and points at controls that the editor would cover.
        app.inLesson().addListener((any, before, begins) -> {
            if (begins) {
                hide();
            }
        });
        app.workspace().addListener((any, before, after) -> {
            if (live != null) {
                dock();
                live.workspaceChanged(before, after);
            }
        });
    }

    /** Whether a file of this name is a method or a problem. */
    public static boolean opens(Path file) {
        return Subject.of(file.toString()).isPresent();
    }

    /** Reads a file for {@link #open(Path, String)}. A text with a mistake opens too, unless it is too long to show. */
    public static String read(Path file) {
        String text = Draft.withPlainLineEnds(Script.textOf(file));
        if (text.length() > Limits.CHARACTERS) {
            throw new BadInputException(
                    "Cannot open " + file + ". " + Limits.tooLong(Place.START).reason());
        }
        return text;
    }

    /** A bar that offers the unsaved texts of an earlier start, and takes no room where there are none. */
    public Node offer() {
        return offer;
    }

    /** The editor's part of the File menu. */
    public EditorMenus menus() {
        return new EditorMenus(this, app);
    }

    /** Opens a file's text, with the changes that were made to it and not saved. */
    public void open(Path file, String text) {
        Optional<Path> where = Optional.of(file.toAbsolutePath().normalize());
        open(known().filter(draft -> draft.file().equals(where) && draft.saved().equals(text))
                .findFirst()
                .orElseGet(() -> Draft.of(String.valueOf(file.getFileName()), where, text)));
    }

    @Override
    public void newMethod() {
        open(fresh(MethodSubject.METHOD, "method", MethodSubject.METHOD.example(), false));
    }

    @Override
    public void newProblem() {
        open(fresh(ProblemSubject.PROBLEM, "problem", ProblemSubject.PROBLEM.example(), false));
    }

    @Override
    public void method(Algorithm algorithm) {
        Algorithms.textOf(algorithm).ifPresent(text -> {
            boolean own = Subject.of(algorithm.id()).isPresent();
            open(own ? resumed(algorithm.id(), text) : fresh(MethodSubject.METHOD, algorithm.id(), text, true));
        });
    }

    @Override
    public void problem() {
        Setup setup = app.workspace().get().setupOn(Screen.PROBLEMS);
        setup.find(TextKind.TEXT).ifPresent(problem -> {
            String text = problem.script().text();
            if (problem.isShipped()) {
                Draft copy = fresh(ProblemSubject.PROBLEM, problem.name(), text, true);
                // In the original's place, the copy keeps the values of its sliders.
                app.open(setup.with(TextKind.TEXT, ProblemText.of(Path.of(copy.name()), copy.text())));
                open(copy);
            } else {
                open(resumed(problem.name(), text));
            }
        });
    }

    /** Whether what was typed has been tried. */
    public boolean isIdle() {
        return live == null || live.isIdle();
    }

    /** Returns once every unsaved text is on the disk. */
    public void close() {
        if (live != null) {
            live.stop();
        }
        drafts.flush();
    }

    void open(Draft draft) {
        Optional<Draft> old = current();
        if (old.filter(shown -> shown.id().equals(draft.id())).isEmpty()) {
            old.ifPresent(shown -> earlier.put(shown.id(), shown));
            earlier.remove(draft.id());
            if (live != null) {
                live.stop();
            }
            live = new LiveText(
                    draft, app, drafts, () -> Optional.ofNullable(host).map(ExperimentPage::model));
            pane = pane == null ? new EditorPane(app, this) : pane;
            pane.show(live);
        }
        wanted = true;
        if (draft.isUnsaved()) {
            offer.withdraw();
        }
        window.turnTo(draft.subject().screen(app.workspace().get()));
        dock();
        runHere();
    }

    void runHere() {
        LiveText text = Objects.requireNonNull(live);
        Objects.requireNonNull(pane).focusText();
        text.endBurst();
        text.run(() -> {
            text.endBurst();
            Draft draft = text.draft().get();
            if (host != null && draft.subject().equals(MethodSubject.METHOD)) {
                host.model()
                        .edit(setup -> setup.focused().algorithm().id().equals(draft.name())
                                ? setup
                                : setup.with(ViewOptions.FOCUSED_CURVE, draft.name()));
                revealSliders();
            }
        });
    }

    void hide() {
        wanted = false;
        dock();
    }

    void save(boolean elsewhere) {
        LiveText text = Objects.requireNonNull(live);
        Draft draft = text.draft().get();
        Setup setup = app.workspace()
                .get()
                .setupOn(draft.subject().screen(app.workspace().get()));
        Optional<Path> own = draft.file().filter(any -> !elsewhere);
        own.or(() -> window.toSave("Save the " + draft.subject().dialect().noun(), draft.name()))
                .map(file -> file.toAbsolutePath().normalize())
                .ifPresent(file -> window.write(
                        file,
                        () -> {
                            if (own.isPresent()
                                    && Files.exists(file)
                                    && !read(file).equals(draft.saved())) {
                                throw new BadInputException(file + " was changed by another program, so nothing was"
                                        + " saved. Use Save as, to replace it or to keep both.");
                            }
                            String written = draft.subject().textFor(file, draft, setup);
                            AtomicFile.writeText(file, written);
                            return written;
                        },
                        written -> {
                            text.savedAs(file, written);
                            if (text.draft().get().text().equals(draft.text())) {
                                text.type(written);
                            }
                        }));
    }

    /** Goes back to the saved text, or the first. It is typed, and so can be undone. */
    void discard() {
        LiveText text = Objects.requireNonNull(live);
        text.type(text.draft().get().saved());
        Objects.requireNonNull(pane).focusText();
    }

    void chooseAndOpen() {
        window.chooseAndOpen();
    }

    Optional<Draft> current() {
        return Optional.ofNullable(live).map(text -> text.draft().get());
    }

    List<Draft> unsaved() {
        return drafts.all();
    }

    /** Puts the editor on the screen in view, if its text can run there. */
    private void dock() {
        Workspace state = app.workspace().get();
        boolean suits = current()
                .filter(draft -> draft.subject().screen(state) == state.screen())
                .isPresent();
        ExperimentPage next = suits ? window.experimentOn(state.screen()).orElse(null) : null;
        if (!Objects.equals(next, host)) {
            results.unsubscribe();
            Optional.ofNullable(host).flatMap(ExperimentPage::dock).ifPresent(Dock::hide);
            host = next;
            revealSliders();
            Runnable judge = () -> Objects.requireNonNull(live).judge();
            results = next == null
                    ? Subscription.EMPTY
                    : Subscription.combine(
                            next.model()
                                    .setup()
                                    .map(setup ->
                                            setup.focused().ownParameters().size())
                                    .subscribe((before, now) -> revealSliders()),
                            next.model().outcome().subscribe((before, now) -> judge.run()),
                            next.model().refusal().subscribe((before, now) -> judge.run()),
                            next.model().veiled().subscribe((before, now) -> judge.run()));
        }
        Optional.ofNullable(host).flatMap(ExperimentPage::dock).ifPresent(dock -> {
            if (wanted && pane != null) {
                dock.show(pane);
            } else {
                dock.hide();
            }
        });
    }

    /** A problem's sliders head the sidebar anyway. */
    private void revealSliders() {
        if (host != null && current().map(Draft::subject).equals(Optional.of(MethodSubject.METHOD))) {
            host.dock().ifPresent(Dock::revealSliders);
        }
    }

    private Stream<Draft> known() {
        return Stream.of(current().stream(), drafts.all().stream(), earlier.values().stream())
                .flatMap(Function.identity());
    }

    /** The draft from which a setup's text came, or else a new one. */
    private Draft resumed(String name, String text) {
        return known().filter(
                        draft -> draft.name().equals(name) && draft.running().equals(text))
                .findFirst()
                .orElseGet(() -> Draft.of(name, Optional.empty(), text));
    }

    /** A draft whose name no setup and no unsaved text has, and whose title tells its curve from the original's. */
    private Draft fresh(Subject subject, String stem, String text, boolean isCopy) {
        Set<String> taken = Stream.concat(
                        drafts.all().stream().map(Draft::name),
                        app.workspace().get().setups().values().stream()
                                .flatMap(setup -> setup.typedTexts().keySet().stream()))
                .collect(Collectors.toSet());
        IntFunction<String> name = number -> "my-" + stem + (number == 1 ? "" : "-" + number) + subject.extension();
        int number = IntStream.iterate(1, next -> next + 1)
                .filter(free -> !taken.contains(name.apply(free)))
                .findFirst()
                .orElseThrow();
        String count = number == 1 ? "" : " " + number;
        String titled = text.replaceFirst("^#.*", "$0" + (isCopy ? ", copy" : "") + count);
        return Draft.of(name.apply(number), Optional.empty(), titled);
    }
}
