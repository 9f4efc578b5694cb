package viexplorer.ui.lessons;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Figure;
import viexplorer.figures.FigureType;
import viexplorer.lessons.Lesson;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentPage;
import viexplorer.ui.common.Exportable;
import viexplorer.ui.common.FigurePane;
import viexplorer.ui.common.LatestTask;
import viexplorer.ui.common.Page;
import viexplorer.ui.internal.stage.Cue;

/** The list of lessons, each with a picture from its first step. */
public final class LessonsPage implements Page {
    private static final int COLUMNS = 3;

    private final AppModel app;
    private final LessonModel model;
    private final LessonBar bar;
    private final GridPane cards = Controls.growing(Controls.styled(new GridPane(), "lesson-cards"));
    private final VBox view;
    private final ObservableValue<Optional<Cue>> cue;
    private Consumer<Lesson> handout = lesson -> {};

    /** {@code pages} are the screens that lessons drive, and {@code openFile} lets a teacher open their own. */
    public LessonsPage(AppModel app, List<ExperimentPage> pages, Runnable openFile) {
        this(
                app,
                screen -> pages.stream()
                        .filter(page -> Screen.of(page.model().setup().get()) == screen)
                        .findFirst(),
                openFile);
    }

    /** {@code pageOn} gives a screen's page, which need not be built until a lesson turns to it. */
    public LessonsPage(AppModel app, Function<Screen, Optional<ExperimentPage>> pageOn, Runnable openFile) {
        this.app = app;
        model = new LessonModel(app, pageOn);
        bar = new LessonBar(app, model);
        cue = model.place().map(place -> place.flatMap(here -> model.page().map(page -> bar.cue(here, page))));
        Label hint = Controls.sentence("remark");
        hint.setText(
                "Page Down and Page Up turn the steps, F4 shows every control, and F5 presents. Your own setups come back when you leave.");
        HBox header = Controls.row(
                Controls.styled(Controls.label("Lessons"), "page-title"),
                Controls.growing(hint),
                Controls.button("open-lesson", "Open your own lesson…", openFile));
        view = Controls.styled(new VBox(header, cards), "stack", "lessons");
        view.sceneProperty().addListener((any, before, scene) -> {
            if (scene != null && cards.getChildren().isEmpty()) {
                new LatestTask(app.notice()::set).submit(Lesson::builtIn, this::fill);
            }
        });
    }

    public Node bar() {
        return bar;
    }

    /** The present step, for the stage; empty while no lesson is open. */
    public ObservableValue<Optional<Cue>> cue() {
        return cue;
    }

    /** Whether a step is being loaded, so that the screen and the cue need not yet agree. */
    public ObservableValue<Boolean> turning() {
        return model.turning();
    }

    /** The lesson that is open. */
    public Optional<Lesson> lesson() {
        return model.place().get().map(LessonModel.Place::lesson);
    }

    /** Says who writes a lesson as a handout, when its card asks for one. */
    public void onHandout(Consumer<Lesson> writer) {
        handout = writer;
    }

    public void open(Lesson lesson) {
        model.start(lesson);
    }

    /** Turns a step forward or back, and says whether a lesson is open. */
    public boolean turn(int direction) {
        return model.turn(direction);
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public List<Exportable> exports() {
        return List.of();
    }

    @Override
    public void reset() {
        model.leave();
    }

    @Override
    public Optional<String> commandLine() {
        return Optional.empty();
    }

    private void fill(List<Lesson> lessons) {
        cards.getChildren().clear();
        for (int i = 0; i < lessons.size(); i++) {
            cards.add(card(lessons.get(i), i + 1), i % COLUMNS, i / COLUMNS);
        }
    }

    private Node card(Lesson lesson, int number) {
        FigurePane<Figure> picture =
                Controls.growing(new FigurePane<>("lesson-picture-" + number, "A picture from the lesson", app));
        Setup first = lesson.steps().get(0).setup();
        new LatestTask(app.notice()::set)
                .submit(
                        () -> FigureType.offeredFor(first)
                                .get(0)
                                .of(Outcome.solve(first.without(ViewOptions.K, ViewOptions.PART))),
                        figure -> picture.show(() -> new Miniature(figure)));
        Label summary = Controls.sentence("label");
        summary.setText(lesson.summary());
        Button start = Controls.styled(Controls.button("lesson-" + number, "Start", () -> open(lesson)), Styles.ACCENT);
        start.setAccessibleText("Start the lesson " + lesson.title());
        picture.setCursor(Cursor.HAND);
        picture.setOnMouseClicked(click -> open(lesson));
        start.setMinWidth(Region.USE_PREF_SIZE);
        Label title = Controls.sentence("panel-title");
        title.setText(number + ". " + lesson.title());
        Button print = Controls.iconButton(
                "handout-" + number,
                Feather.PRINTER,
                "Write this lesson as a PDF handout",
                () -> handout.accept(lesson));
        VBox words = Controls.growing(new VBox(title, summary, Controls.spacer(), Controls.row(start, print)));
        Stream.of(picture, Controls.styled(words, "lesson-words")).forEach(half -> {
            half.setPrefWidth(0);
            half.setMinWidth(0);
        });
        HBox card = Controls.styled(new HBox(picture, words), "lesson-card");
        card.setPrefSize(0, 0);
        card.setMinSize(0, 0);
        GridPane.setHgrow(card, Priority.ALWAYS);
        GridPane.setVgrow(card, Priority.ALWAYS);
        return card;
    }
}
