package viexplorer.ui.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import viexplorer.base.BadInputException;
import viexplorer.base.Product;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Workspace;
import viexplorer.figures.Emblem;
import viexplorer.figures.Style;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.ExperimentPage;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.Images;
import viexplorer.ui.common.LatestTask;
import viexplorer.ui.common.Page;
import viexplorer.ui.common.Segments;
import viexplorer.ui.common.Theme;
import viexplorer.ui.internal.editor.Editor;
import viexplorer.ui.internal.pictures.PicturesPage;
import viexplorer.ui.internal.problems.ProblemsPage;
import viexplorer.ui.lessons.LessonsPage;
import viexplorer.ui.plane.PlanePage;
import viexplorer.ui.recovery.RecoveryPage;
import viexplorer.ui.studies.StudiesPage;

/** The window: menus and the choice of screen above, and the chosen screen below. */
public final class Shell {
    /** In the order in which they are offered. */
    static final List<Screen> SCREENS =
            List.of(Screen.RECOVERY, Screen.PLANE, Screen.PROBLEMS, Screen.PICTURES, Screen.STUDIES, Screen.LESSONS);

    private static final double LEAST_WIDTH_EMS = 73;
    private static final double LEAST_HEIGHT_EMS = 40;

    private final AppModel app;
    private final Memory memory;
    private final Dialogs dialogs;
    private final FileActions files;
    private final Presenter presenter;
    private final RecoveryPage recovery;

    private final ProblemsPage problems;
    private final LessonsPage lessons;
    private final Editor editor;
    /** Those that have been built. */
    private final Map<Screen, Page> pages = new EnumMap<>(Screen.class);

    private final List<ExperimentPage> experiments = new ArrayList<>();

    public Shell(Stage stage, AppModel app, Memory memory, FileChoosers choosers) {
        this.app = app;
        this.memory = memory;
        app.dark().set(memory.dark());
        Theme.install(app);
        dialogs = new Dialogs(stage, app, choosers);
        files = new FileActions(dialogs, memory);
        recovery = new RecoveryPage(app, files::chooseAndOpen, Optional.of(choosers));
        experiments.add(recovery);
        problems = new ProblemsPage(app, choosers, files::chooseAndOpen, experiments::add);
        lessons = new LessonsPage(app, this::experimentOn, files::chooseAndOpen);
        files.onData(() -> experiments.stream()
                .map(ExperimentPage::model)
                .filter(model -> !model.setup().get().files().isEmpty())
                .forEach(ExperimentModel::reload));
        files.onLesson(lessons::open);
        files.onOpening(lessons::reset);
        editor = new Editor(app, memory.drafts(), new EditorsWindow());
        app.setEditor(editor);
        files.onText(editor::open);
        pages.putAll(Map.of(Screen.RECOVERY, recovery, Screen.PROBLEMS, problems, Screen.LESSONS, lessons));
        presenter = new Presenter(stage, app, memory.zoom());

        Scene scene = new Scene(layOut(new Menus(
                dialogs, files, presenter, editor.menus(), new TeachingActions(dialogs, files, lessons), this::page)));
        stage.setScene(scene);
        stage.setTitle(Product.NAME);
        stage.getIcons().add(Images.toIcon(new Emblem().image(128, 128, 1, Style.PAPER)));
        new Input(app, this::page, lessons::turn).listenTo(scene);
        files.acceptDrops(scene);
    }

    public void open(List<Path> chosen) {
        files.open(chosen);
    }

    public RecoveryPage recovery() {
        return recovery;
    }

    public PlanePage plane() {
        return (PlanePage) pages.computeIfAbsent(Screen.PLANE, this::build);
    }

    /** The page of a screen that solves one problem, which is built if need be. */
    public Optional<ExperimentPage> experimentOn(Screen screen) {
        Page page = screen == Screen.PROBLEMS ? problems.problem() : pages.computeIfAbsent(screen, this::build);
        return page instanceof ExperimentPage experiment ? Optional.of(experiment) : Optional.empty();
    }

    /** Whether every result and figure has arrived. */
    public boolean isIdle() {
        return LatestTask.allIdle()
                && editor.isIdle()
                && pages.values().stream().allMatch(Page::isIdle);
    }

    /** Stops all work and keeps the state for the next start. */
    public void close() {
        editor.close();
        pages.values().forEach(Page::close);
        try {
            memory.keep(app.ownWorkspace(), app.dark().get(), presenter.zoom().get());
        } catch (BadInputException e) {
            System.err.println("The state was not kept for the next start. " + e.sentence());
        }
    }

    Dialogs dialogs() {
        return dialogs;
    }

    private Page page() {
        return pages.computeIfAbsent(app.workspace().get().screen(), this::build);
    }

    /** The screens that are built only when they are first shown. */
    private Page build(Screen screen) {
        Page page = switch (screen) {
            case PLANE -> new PlanePage(app);
            case STUDIES -> new StudiesPage(app, dialogs.choosers());
            case PICTURES -> new PicturesPage(app, files::chooseAndOpen, dialogs.choosers());
            default -> throw new IllegalArgumentException(screen + " has no page to build");
        };
        if (page instanceof ExperimentPage experiment) {
            experiments.add(experiment);
        }
        return page;
    }

    private Parent layOut(Menus menus) {
        Node screens = Controls.styled(
                new Segments<>(
                        "screen",
                        SCREENS,
                        app.workspace().map(Workspace::screen),
                        screen -> app.update(state -> state.on(screen))),
                "screens");
        Node leave = Controls.shownWhen(
                app.presenting(),
                Controls.button(
                        "stop-presenting",
                        "Stop presenting (Esc)",
                        () -> app.presenting().set(false)));
        Node back = Controls.shownWhen(
                presenter.allControls().and(app.presenting().or(app.inLesson())),
                Controls.button(
                        "to-stage",
                        "Only the figure (F4)",
                        () -> presenter.allControls().set(false)));
        Node tools = Controls.shownWhen(
                app.presenting().not(),
                Controls.row(Controls.button("reset-all", "Reset all", () -> page().reset()), menus.exportButton()));
        HBox top = Controls.styled(
                new HBox(
                        Controls.shownWhen(app.presenting().not(), menus.bar()),
                        Controls.spacer(),
                        screens,
                        Controls.spacer(),
                        back,
                        tools,
                        leave),
                "top-bar");

        Controls.shownWhen(presenter.onStage().not(), top);
        Node body = Controls.growing(new Body(app, presenter, lessons, this::page, this::experimentOn));
        VBox content = Controls.styled(
                new VBox(top, noticeBar(), editor.offer(), files.progressBar(), lessons.bar(), body), "ground");
        // At a large zoom in a small window, scrolling keeps every control within reach.
        content.minWidthProperty()
                .bind(Bindings.when(presenter.onStage()).then(0).otherwise(app.ems(LEAST_WIDTH_EMS)));
        content.minHeightProperty()
                .bind(Bindings.when(presenter.onStage()).then(0).otherwise(app.ems(LEAST_HEIGHT_EMS)));
        ScrollPane root = new ScrollPane(Toast.over(content, app.confirmation()));
        root.setFitToWidth(true);
        root.setFitToHeight(true);
        Theme.dress(root, app);
        app.presenting().subscribe(on -> {
            root.getStyleClass().remove("presenting");
            root.getStyleClass().addAll(on ? List.of("presenting") : List.of());
        });
        return root;
    }

    private Node noticeBar() {
        Label text = Controls.named("notice", Controls.growing(Controls.sentence("label")));
        text.textProperty().bind(app.notice());
        return Controls.shownWhen(
                app.notice().isNotEmpty(),
                Controls.styled(
                        new HBox(
                                text,
                                Controls.iconButton(
                                        "dismiss",
                                        Feather.X,
                                        "Dismiss",
                                        () -> app.notice().set(""))),
                        "notice"));
    }

    private final class EditorsWindow implements Editor.Window {
        @Override
        public Optional<ExperimentPage> experimentOn(Screen screen) {
            return Shell.this.experimentOn(screen);
        }

        @Override
        public void turnTo(Screen screen) {
            presenter.allControls().set(true);
            app.update(state -> state.on(screen));
            if (screen == Screen.PROBLEMS) {
                problems.leaveTheCards();
            }
        }

        @Override
        public void chooseAndOpen() {
            files.chooseAndOpen();
        }

        @Override
        public Optional<Path> toSave(String title, String suggestedName) {
            return dialogs.choosers().toSave(title, suggestedName);
        }

        @Override
        public void write(Path file, Supplier<String> writer, Consumer<String> then) {
            files.write(file, writer, then);
        }
    }
}
