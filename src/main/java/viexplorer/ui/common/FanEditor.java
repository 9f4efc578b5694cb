package viexplorer.ui.common;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.Variants;
import viexplorer.solver.StepRule;

/** "Compare values" on a parameter's control: a button that makes a fan, and then a field with its values. */
final class FanEditor {
    private final OptionControl control;
    private final String parameter;
    private final Predicate<Variant> uses;
    private final TextField field = Controls.growing(new TextField());
    private String shownText = "";

    private FanEditor(OptionControl control, String parameter, Predicate<Variant> uses) {
        this.control = control;
        this.parameter = parameter;
        this.uses = uses;
    }

    /**
     * @param id begins the ids of its parts
     * @param uses whether a curve has this parameter
     * @param usual the values that a curve's new fan takes; none where they are not known yet
     */
    static void addTo(
            OptionControl control,
            String id,
            Option<?> option,
            Predicate<Variant> uses,
            Function<Variant, List<String>> usual) {
        new FanEditor(control, option.id(), uses).build(id, option.label(), usual);
    }

    private void build(String id, String label, Function<Variant, List<String>> usual) {
        ExperimentModel model = control.model;
        Button compare = Controls.styled(
                Controls.iconButton(
                        id + "-compare",
                        Feather.LAYERS,
                        "Compare values of the " + label,
                        () -> control.attempt(setup -> target(setup)
                                .map(curve -> fanned(setup, curve, usual.apply(curve)))
                                .orElse(setup))),
                "reset",
                "compare");
        control.placeBeside(compare);

        Label method = Controls.styled(new Label(), "remark");
        method.setLabelFor(field);
        method.setMinWidth(0);
        field.setPrefWidth(0);
        field.minWidthProperty().bind(model.app().ems(9));
        Controls.named(
                id + "-values",
                Controls.explained(
                        field,
                        label + ", values to compare",
                        "A list such as 0.2 0.5 0.8, or a range FROM:TO:COUNT such as 0:0.9:4."));
        Button back = Controls.styled(
                Controls.iconButton(id + "-uncompare", Feather.X, "Back to one value", () -> refan("")), "reset");
        Hyperlink alone =
                Controls.named(id + "-alone", Controls.styled(new Hyperlink("Put the other methods away"), "remark"));
        alone.setOnAction(event -> control.attempt(setup -> Variants.putAway(setup, others(setup)::contains)));
        VBox editor = Controls.styled(new VBox(Controls.row(method, field, back), alone), "fan");
        control.place(editor);
        control.commitOnLeaving(field, () -> shownText, () -> refan(field.getText()));

        model.onSetup(setup -> {
            Optional<Variant> fan = fan(setup);
            compare.setVisible(target(setup)
                    .filter(curve -> Fans.compared(setup, curve, parameter).isEmpty())
                    .isPresent());
            Controls.show(editor, fan.isPresent());
            Controls.show(alone, !others(setup).isEmpty());
            method.setText(fan.map(curve -> curve.algorithm().label() + " at").orElse(""));
            String text = fan.map(curve -> Fans.write(Fans.compared(setup, curve, parameter)))
                    .orElse("");
            if (!text.equals(shownText)) {
                shownText = text;
                field.setText(text);
                control.forgive();
            }
        });
    }

    private void refan(String text) {
        if (control.attempt(setup ->
                fan(setup).map(curve -> fanned(setup, curve, Fans.read(text))).orElse(setup))) {
            field.setText(shownText);
        }
    }

    private Setup fanned(Setup setup, Variant curve, List<String> values) {
        Setup fanned = Variants.fan(setup, curve, parameter, values);
        // As on its slider, a choice of β is a choice of the fixed rule.
        boolean overruled = parameter.equals(MethodOptions.BETA.id())
                && curve.algorithm().usesStepRule()
                && !values.isEmpty()
                && fanned.focused().appliedTo(fanned).get(MethodOptions.STEP_RULE) != StepRule.FIXED;
        return overruled ? fanned.with(MethodOptions.STEP_RULE, StepRule.FIXED) : fanned;
    }

    /** The curve that the button would fan. */
    private Optional<Variant> target(Setup setup) {
        return Fans.nearestFirst(setup, uses).findFirst();
    }

    /** A curve of the fan that the field shows. */
    private Optional<Variant> fan(Setup setup) {
        return Fans.nearestFirst(setup, curve -> curve.values().containsKey(parameter) && uses.test(curve))
                .filter(curve -> !Fans.compared(setup, curve, parameter).isEmpty())
                .findFirst();
    }

    private List<Variant> others(Setup setup) {
        return fan(setup).stream()
                .flatMap(member ->
                        Fans.nearestFirst(setup, curve -> !curve.algorithm().equals(member.algorithm())))
                .toList();
    }
}
