package viexplorer.ui.studies;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.studies.Span;
import viexplorer.studies.SweepChoices;
import viexplorer.studies.Variable;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.OptionControl;
import viexplorer.ui.common.Picker;

/** The parameter along one axis of a sweep, and its range. */
final class SpanControl extends VBox {
    private final SweepModel model;
    private final String axis;
    private final Picker<Optional<Variable>> picker;
    private final CheckBox logarithmic = new CheckBox("log");
    private final Entry range;
    private final Label mistake = Controls.sentence("mistake");
    private Optional<Span> span = Optional.empty();

    /** {@code axis} is the name of the choice, x or y. Only y may be left without a parameter. */
    SpanControl(SweepModel model, String axis, String name) {
        this.model = model;
        this.axis = axis;
        String id = "sweep-" + axis;
        picker = new Picker<>(
                id,
                name,
                variable -> variable.map(Variable::label).orElse("nothing: draw curves"),
                variable -> model.set(
                        axis,
                        variable.map(Variable::usualSpan).map(Span::toString).orElse("")));
        range = new Entry(model.run, id, texts -> setRange(String.join(":", texts), logarithmic.isSelected()));
        Stream.of(
                        range.field(id + "-from", "from", name + ", first value", "The first value."),
                        range.field(id + "-to", "to", name + ", last value", "The last value."),
                        range.field(
                                id + "-count",
                                "count",
                                name + ", count of values",
                                "How many values, at most " + Span.MOST_VALUES + "."))
                .forEach(field -> Controls.growing(Controls.styled(field, "bound")));
        Controls.explained(
                Controls.named(id + "-log", logarithmic), name + ", logarithmic", "Space the values by equal factors.");
        logarithmic.setMinWidth(USE_PREF_SIZE);
        logarithmic.setOnAction(event -> respace());
        HBox top = OptionControl.labelled(name, Controls.explained(picker, name, "The parameter along this axis."));
        top.getChildren().add(logarithmic);
        getStyleClass().add("section");
        getChildren().addAll(top, range, mistake);
        model.plan().subscribe(this::show);
    }

    private void setRange(String numbers, boolean byFactors) {
        span.ifPresent(old -> model.set(axis, old.variable().id() + "=" + numbers + (byFactors ? ":log" : "")));
    }

    private void respace() {
        try {
            span.ifPresent(old -> setRange(String.join(":", texts(old)), logarithmic.isSelected()));
        } catch (BadInputException e) {
            logarithmic.setSelected(!logarithmic.isSelected());
            mistake.setText(e.sentence());
        }
    }

    private void show(SweepModel.Plan plan) {
        boolean first = axis.equals(SweepChoices.X);
        span = first ? Optional.of(plan.choices().x()) : plan.choices().y();
        Optional<Variable> chosen = span.map(Span::variable);
        picker.present(
                Stream.of(
                                Stream.of(Optional.<Variable>empty()).filter(none -> !first),
                                Variable.of(plan.setup()).stream().map(Optional::of),
                                Stream.of(chosen))
                        .flatMap(Function.identity())
                        .distinct()
                        .toList(),
                chosen);
        Stream.of(range, logarithmic).forEach(part -> Controls.show(part, span.isPresent()));
        mistake.setText("");
        span.ifPresent(shown -> {
            range.show(texts(shown));
            logarithmic.setSelected(shown.logarithmic());
        });
    }

    private static String[] texts(Span span) {
        return new String[] {Numbers.exact(span.from()), Numbers.exact(span.to()), Integer.toString(span.count())};
    }
}
