package viexplorer.ui.lessons;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.feather.Feather;
import viexplorer.figures.Style;
import viexplorer.figures.Typeset;
import viexplorer.lessons.Lesson;
import viexplorer.lessons.Passage;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.LatestTask;
import viexplorer.ui.common.Theme;
import viexplorer.ui.internal.FormulaView;

/** The present step of a lesson, above the screen that it drives. */
public final class LessonBar extends HBox {
    private static final double TYPE = 1.1 * Theme.EM;

    private final AppModel app;
    private final LessonModel model;
    private final VBox words = Controls.growing(Controls.styled(new VBox(), "lesson-words"));
    private final Button next;
    private final LatestTask typesetting;

    LessonBar(AppModel app, LessonModel model) {
        this.app = app;
        this.model = model;
        typesetting = new LatestTask(app.notice()::set);
        setId("lesson-bar");
        getStyleClass().add("lesson-bar");
        setMinHeight(USE_PREF_SIZE);
        words.setMinWidth(0);
        words.setPrefWidth(0);
        next = Controls.styled(Controls.button("lesson-next", "Next", () -> model.turn(1)), Styles.ACCENT);
        Button back = Controls.button("lesson-back", "Back", () -> model.turn(-1));
        back.disableProperty()
                .bind(model.place()
                        .map(place -> place.map(here -> here.index() == 0).orElse(true)));
        HBox buttons = Controls.row(
                back, next, Controls.iconButton("lesson-leave", Feather.X, "Leave the lesson", model::leave));
        buttons.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(words, buttons);
        Controls.shownWhen(model.place().map(Optional::isPresent), this);
        Stream.of(model.place(), app.style(), app.scale())
                .forEach(cause -> cause.addListener(
                        (any, before, after) -> model.place().get().ifPresent(this::typeset)));
    }

    private void typeset(LessonModel.Place place) {
        Lesson.Step step = place.step();
        String text = step.question()
                .map(question -> place.isAsking() ? step.text() + " " + question.text() : question.answer())
                .orElse(step.text());
        double size = 1.12 * TYPE * app.scale().get();
        Style style = app.style().getValue();
        typesetting.restart(
                () -> Passage.of(text)
                        .orElseThrow()
                        .formulas()
                        .distinct()
                        .collect(Collectors.toMap(
                                latex -> latex, latex -> FormulaView.render(Typeset.of(latex), size, style))),
                formulas -> show(place, text, formulas));
    }

    private void show(LessonModel.Place place, String text, Map<String, FormulaView.Rendered> formulas) {
        Lesson.Step step = place.step();
        Label where = Controls.styled(
                new Label(place.lesson().title() + " · " + (place.index() + 1) + " of "
                        + place.lesson().steps().size()),
                "remark");
        TextFlow flow = Controls.named("lesson-text", Controls.styled(new TextFlow(), "lesson-text"));
        step.question()
                .filter(any -> place.guess().orElse(-1) >= 0)
                .ifPresent(question -> flow.getChildren()
                        .add(Controls.styled(
                                new Text(place.guess().getAsInt() == question.right() ? "Right. " : "Not quite. "),
                                "panel-title")));
        for (Passage.Piece piece : Passage.of(text).orElseThrow().pieces()) {
            flow.getChildren()
                    .add(
                            piece.isFormula()
                                    ? new FormulaView(requireNonNull(formulas.get(piece.text())), piece.text())
                                    : new Text(piece.text()));
        }
        flow.setAccessibleText(text);
        words.getChildren()
                .setAll(
                        Controls.row(
                                Controls.named(
                                        "lesson-heading", Controls.styled(new Label(step.heading()), "panel-title")),
                                where),
                        flow);
        step.question()
                .filter(any -> place.isAsking())
                .ifPresent(question -> words.getChildren().add(choices(question)));
        next.setText(place.isAsking() ? "Show me" : place.isLast() ? "Finish" : "Next");
    }

    private Node choices(Lesson.Question question) {
        FlowPane choices = Controls.styled(new FlowPane(), "form");
        IntStream.range(0, question.choices().size())
                .forEach(i -> choices.getChildren()
                        .add(Controls.button(
                                "lesson-choice-" + i, question.choices().get(i), () -> model.guess(i))));
        return choices;
    }
}
