package viexplorer.ui.internal.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import viexplorer.experiment.Kinds;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.figures.Figure;
import viexplorer.figures.FigureType;
import viexplorer.figures.Style;
import viexplorer.kinds.text.AnswerType;
import viexplorer.kinds.text.Gallery;
import viexplorer.kinds.text.ProblemText;
import viexplorer.kinds.text.TextKind;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Images;
import viexplorer.ui.common.LatestTask;
import viexplorer.ui.internal.Editing;

/** The gallery: a card for each problem, with a small picture of its answer and a sentence. */
final class Cards extends ScrollPane {
    /** In ems. A row has as many cards of at least this width as fit, up to a number that fills three rows. */
    private static final double LEAST_WIDTH = 17.5;

    private static final int MOST_COLUMNS = 5;
    private static final double GAP = 0.9;

    // The size in points at which a picture is drawn, and its pixels to a point.
    private static final int PICTURE_WIDTH = 230;
    private static final int PICTURE_HEIGHT = 112;
    private static final double DENSITY = 2.5;

    private final AppModel app;
    private final List<Card> cards = new ArrayList<>();
    private final LatestTask drawing = new LatestTask(sentence -> {});

    /** A card's picture, and what it shows once the problem has been solved. */
    private static final class Card {
        final Setup setup;
        final ImageView picture = new ImageView();
        Optional<Figure> sketch = Optional.empty();

        Card(Setup setup) {
            this.setup = setup;
        }
    }

    Cards(AppModel app, Consumer<ProblemText> openText, Consumer<Setup> openSetup, Runnable openFile) {
        this.app = app;
        GridPane grid = Controls.styled(new GridPane(), "problem-cards");
        List<Button> buttons = new ArrayList<>();
        for (ProblemText text : Gallery.all()) {
            buttons.add(card(
                    text.name(),
                    text.title(),
                    text.summary(),
                    Setup.DEFAULT.with(TextKind.TEXT, text),
                    () -> openText.accept(text)));
        }
        Kinds.all().stream()
                .filter(kind -> kind.screen() == Screen.PROBLEMS && !(kind instanceof TextKind))
                .forEach(kind -> buttons.add(card(
                        kind.id(),
                        ProblemPage.titleOf(kind.example()),
                        "",
                        kind.example(),
                        () -> openSetup.accept(kind.example()))));
        Label hint = Controls.sentence("remark");
        hint.setText(
                "Each opens solved, with its own sliders. For your own, open or drop a .problem file, a square matrix with a vector, or a payoff table.");
        HBox header = Controls.row(
                Controls.styled(Controls.label("Problems"), "page-title"),
                Controls.growing(hint),
                Controls.button("type-problem", "New problem", () -> app.askEditor(Editing::newProblem)),
                Controls.button("open-problem", "Open your own…", openFile));
        setContent(Controls.styled(new VBox(header, grid), "lessons", "stack"));
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        viewportBoundsProperty().subscribe(bounds -> arrange(grid, buttons));
        app.scale().subscribe(scale -> arrange(grid, buttons));
        app.style().subscribe(style -> {
            drawing.cancel();
            draw(0, style);
        });
    }

    void stopDrawing() {
        drawing.cancel();
    }

    private Button card(String id, String title, String sentence, Setup setup, Runnable open) {
        Card card = new Card(setup);
        cards.add(card);
        Label words = Controls.sentence("remark");
        words.setText(sentence);
        VBox face = Controls.styled(
                new VBox(card.picture, Controls.styled(new Label(title), "panel-title"), words), "face");
        Button button = Controls.styled(Controls.button("problem-" + id, "", open), "problem-card");
        button.setGraphic(face);
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        words.minWidthProperty().bind(face.minWidthProperty());
        words.prefWidthProperty().bind(face.minWidthProperty());
        button.setAccessibleText(title);
        button.setAccessibleHelp(sentence);
        button.setAlignment(Pos.TOP_LEFT);
        button.setMaxHeight(Double.MAX_VALUE);
        return button;
    }

    /** A button does not wrap what it holds, so each card is given its width. */
    private void arrange(GridPane grid, List<Button> buttons) {
        double em = app.ems(1).get();
        double room = Math.max(LEAST_WIDTH * em, getViewportBounds().getWidth() - 2.4 * em);
        int columns = (int) Math.max(1, Math.min(MOST_COLUMNS, (room + GAP * em) / ((LEAST_WIDTH + GAP) * em)));
        double inner = Math.floor((room - (columns - 1) * GAP * em) / columns - 1.2 * em) - 2;
        grid.setHgap(GAP * em);
        grid.setVgap(GAP * em);
        for (int i = 0; i < buttons.size(); i++) {
            GridPane.setConstraints(buttons.get(i), i % columns, i / columns);
            Region face = (Region) buttons.get(i).getGraphic();
            face.setMinWidth(inner);
            face.setPrefWidth(inner);
            face.setMaxWidth(inner);
            cards.get(i).picture.setFitWidth(inner);
            cards.get(i).picture.setFitHeight(inner * PICTURE_HEIGHT / PICTURE_WIDTH);
        }
        if (grid.getChildren().isEmpty()) {
            grid.getChildren().setAll(buttons);
        }
    }

    /** One at a time and in order, so that the first cards are not kept waiting and a core stays free. */
    private void draw(int place, Style style) {
        if (place == cards.size()) {
            return;
        }
        Card card = cards.get(place);
        Optional<Figure> known = card.sketch;
        drawing.submit(
                () -> {
                    Figure sketch = known.orElseGet(() -> sketchOf(card.setup));
                    return Map.entry(
                            sketch,
                            Images.toFx(sketch.image(
                                    (int) (DENSITY * PICTURE_WIDTH),
                                    (int) (DENSITY * PICTURE_HEIGHT),
                                    DENSITY,
                                    style)));
                },
                drawn -> {
                    card.sketch = Optional.of(drawn.getKey());
                    card.picture.setImage(drawn.getValue());
                    draw(place + 1, style);
                });
    }

    private static Figure sketchOf(Setup setup) {
        FigureType type = FigureType.offeredFor(setup).get(0);
        Outcome outcome = Outcome.solve(setup.with(MethodOptions.VARIANTS, List.of(setup.focused())));
        return type instanceof AnswerType answer ? answer.sketch(outcome) : type.of(outcome);
    }
}
