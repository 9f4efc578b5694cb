package viexplorer.ui.lessons;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.feather.Feather;
import viexplorer.figures.Style;
import viexplorer.figures.Typeset;
import viexplorer.figures.internal.lesson.StepFigures;
import viexplorer.lessons.Lesson;
import viexplorer.lessons.Passage;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentPage;
import viexplorer.ui.common.LatestTask;
import viexplorer.ui.common.Theme;
import viexplorer.ui.internal.FormulaView;
import viexplorer.ui.internal.stage.Cue;

/** The present step of a lesson, above the screen that it drives. The stage borrows its words and buttons. */
public final class LessonBar extends HBox {
    private static final double FORMULA_TYPE = 1.2 * Theme.EM;

    private static final double WIDEST_CHOICE = 22;

    private final AppModel app;
    private final LessonModel model;
    private final VBox words = Controls.styled(new VBox(), "lesson-words");
    private final Button next;
    private final HBox buttons;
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
        next.setMaxWidth(Double.MAX_VALUE);
        buttons = Controls.row(
                back,
                Controls.growing(next),
                Controls.iconButton(
                        "lesson-leave", Feather.X, "Leave the lesson, and have your own setups back", model::leave));
        buttons.setMinWidth(USE_PREF_SIZE);
        StackPane room = Controls.growing(new StackPane(words));
        getChildren().addAll(room, buttons);
        Controls.shownWhen(
                Bindings.createBooleanBinding(
                        () -> model.place().get().isPresent()
                                && room.getChildren().contains(words),
                        model.place(),
                        room.getChildren()),
                this);
        Stream.of(model.place(), app.style(), app.scale())
                .forEach(cause -> cause.addListener(
                        (any, before, after) -> model.place().get().ifPresent(this::typeset)));
    }

    /** The step on the stage. An open question has no controls, which could give its answer away. */
    Cue cue(LessonModel.Place place, ExperimentPage page) {
        Lesson.Step step = place.step();
        List<String> controls = Stream.concat(Stream.of(step.highlight()), step.staging().controls().stream())
                .filter(name -> !name.isEmpty() && !place.isAsking())
                .distinct()
                .toList();
        return new Cue(page, StepFigures.of(step, place.isAsking()), controls, words, buttons);
    }

    private void typeset(LessonModel.Place place) {
        Lesson.Step step = place.step();
        String text = step.question()
                .map(question -> place.isAsking() ? (step.text() + "\n" + question.text()).strip() : question.answer())
                .orElse(step.text());
        String asked = step.question()
                .filter(any -> !place.isAsking())
                .map(Lesson.Question::text)
                .orElse("");
        double size = FORMULA_TYPE * app.scale().get();
        Style style = app.style().getValue();
        typesetting.restart(
                () -> Stream.of(asked, text)
                        .flatMap(passage -> Passage.of(passage).orElseThrow().formulas())
                        .distinct()
                        .collect(Collectors.toMap(
                                latex -> latex, latex -> FormulaView.render(Typeset.of(latex), size, style))),
                formulas -> show(place, asked, text, formulas));
    }

    /** {@code asked} is the question that the text answers, or empty. */
    private void show(LessonModel.Place place, String asked, String text, Map<String, FormulaView.Rendered> formulas) {
        Lesson.Step step = place.step();
        Label where = Controls.sentence("remark");
        where.setText(place.lesson().title() + " · " + (place.index() + 1) + "\u00a0of\u00a0"
                + place.lesson().steps().size());
        Label heading = Controls.named("lesson-heading", Controls.sentence("panel-title"));
        heading.setText(step.heading());
        TextFlow flow = Controls.named("lesson-text", Controls.styled(new TextFlow(), "lesson-text"));
        step.question()
                .filter(any -> !place.isAsking())
                .ifPresent(question -> flow.getChildren()
                        .add(Controls.styled(
                                new Text(verdict(question, place.guess().orElse(-1))), "panel-title")));
        write(text, formulas, flow);
        words.getChildren().setAll(where, heading, flow);
        if (!asked.isEmpty()) {
            words.getChildren().add(2, write(asked, formulas, Controls.styled(new TextFlow(), "lesson-text")));
        }
        step.question()
                .filter(any -> place.isAsking())
                .ifPresent(question -> words.getChildren().add(choices(question)));
        next.setText(place.isAsking() ? "Show me" : place.isLast() ? "Finish" : "Next");
    }

    private TextFlow write(String text, Map<String, FormulaView.Rendered> formulas, TextFlow flow) {
        for (Passage.Piece piece : Passage.of(text).orElseThrow().pieces()) {
            flow.getChildren()
                    .add(
                            piece.isFormula()
                                    ? new FormulaView(requireNonNull(formulas.get(piece.text())), piece.text())
                                            .within(words.widthProperty())
                                    : new Text(piece.text()));
        }
        flow.setAccessibleText(text);
        return flow;
    }

    /** Names the right choice, since the choices are gone and the explanation need not repeat it. */
    private static String verdict(Lesson.Question question, int guess) {
        String judged = guess < 0 ? "" : guess == question.right() ? "Right. " : "Not quite. ";
        return judged + "The answer: “" + question.choices().get(question.right()) + "”\n";
    }

    private Node choices(Lesson.Question question) {
        FlowPane choices = Controls.styled(new FlowPane(), "form");
        for (int i = 0; i < question.choices().size(); i++) {
            int choice = i;
            Button button = Controls.styled(
                    Controls.button("lesson-choice-" + i, question.choices().get(i), () -> model.guess(choice)),
                    "lesson-choice");
            button.setWrapText(true);
            button.setMinWidth(0);
            button.prefWidthProperty().bind(Bindings.min(words.widthProperty(), app.ems(WIDEST_CHOICE)));
            choices.getChildren().add(button);
        }
        return choices;
    }
}
