package viexplorer.ui.internal.editor;

import java.util.*;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.*;
import javafx.scene.layout.*;
import viexplorer.base.*;
import viexplorer.figures.Style;
import viexplorer.figures.Typeset;
import viexplorer.language.*;
import viexplorer.ui.common.*;
import viexplorer.ui.internal.FormulaView;

/** The lines as a paper would print them. While the text cannot be read, the last ones stay, dimmed. */
final class PrintedLines extends ScrollPane {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    /** The type size, and the room that a row takes beside its formula, in ems. */
    private static final double SIZE = 1.15;

    private static final double MARGINS = 4.2;

    /** Later lines are left out, since each is a picture in memory. */
    private static final int MOST_LINES = 200;

    private final AppModel app;
    private final Consumer<Place> chosen;
    private final VBox rows = new VBox();
    private final LatestTask typesetting = new LatestTask(unreadable -> pseudoClassStateChanged(STALE, true));
    private Map<Formula, Optional<FormulaView.Rendered>> drawn = Map.of();
    private List<Statement> lines = List.of();
    private Runnable redraw = () -> {};
    private int caretLine;

    private record Formula(String latex, double size, Style style) {
        /** Empty for one that is too long to typeset. */
        Optional<FormulaView.Rendered> render() {
            Cancellation.check();
            try {
                return Optional.of(FormulaView.render(Typeset.ofScript(latex), size, style));
            } catch (BadInputException tooLong) {
                return Optional.empty();
            }
        }
    }

    private record Printed(Script script, List<Formula> formulas, Map<Formula, Optional<FormulaView.Rendered>> drawn) {}

    PrintedLines(AppModel app, Consumer<Place> chosen) {
        this.app = app;
        this.chosen = chosen;
        setId("printed");
        setContent(Controls.styled(rows, "printed-lines"));
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        app.style().addListener((any, before, after) -> redraw.run());
        app.scale().addListener((any, before, after) -> redraw.run());
    }

    void clear() {
        typesetting.cancel();
        lines = List.of();
        rows.getChildren().clear();
        redraw = () -> {};
    }

    void show(String text, Dialect dialect) {
        double size = SIZE * Theme.EM * app.scale().get();
        Style style = app.style().getValue();
        Map<Formula, Optional<FormulaView.Rendered>> known = drawn;
        typesetting.submit(
                () -> {
                    Script script = Script.parse(text, dialect);
                    List<Formula> formulas = script.latex().stream()
                            .limit(MOST_LINES)
                            .map(latex -> new Formula(latex, size, style))
                            .toList();
                    Map<Formula, Optional<FormulaView.Rendered>> fresh = new HashMap<>();
                    formulas.forEach(formula ->
                            fresh.put(formula, Objects.requireNonNullElseGet(known.get(formula), formula::render)));
                    return new Printed(script, formulas, fresh);
                },
                this::show);
    }

    /** Lights the statement in which the caret is, on a line counted from 1, and keeps it in view. */
    void light(int line) {
        caretLine = line;
        for (int i = 0; i < lines.size(); i++) {
            Node row = rows.getChildren().get(i);
            row.pseudoClassStateChanged(CURRENT, lines.get(i).line() == line);
            if (lines.get(i).line() == line) {
                Controls.scrollTo(this, row);
            }
        }
    }

    private void show(Printed printed) {
        Script script = printed.script;
        drawn = printed.drawn;
        lines = script.statements().subList(0, printed.formulas.size());
        redraw = () -> show(script.text(), script.dialect());
        pseudoClassStateChanged(STALE, false);
        List<Node> made = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Statement line = lines.get(i);
            Formula formula = printed.formulas.get(i);
            HBox row = Controls.styled(
                    new HBox(
                            Controls.styled(Controls.label(Integer.toString(line.line())), "line-number"),
                            Objects.requireNonNull(drawn.get(formula))
                                    .map(picture -> fitted(new FormulaView(picture, formula.latex)))
                                    .orElseGet(() -> new Label(script.text(line.place())))),
                    "printed-line");
            row.setOnMouseClicked(click -> chosen.accept(line.place()));
            made.add(row);
        }
        rows.getChildren().setAll(made);
        light(caretLine);
    }

    /** A line that is too wide is made smaller. */
    private Node fitted(FormulaView formula) {
        formula.setPreserveRatio(true);
        formula.fitWidthProperty()
                .bind(Bindings.min(formula.getFitWidth(), widthProperty().subtract(app.ems(MARGINS))));
        return formula;
    }
}
