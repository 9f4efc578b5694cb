package viexplorer.ui.common;

import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;
import viexplorer.base.Numbers;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.problems.Measurements;
import viexplorer.problems.Recovery;
import viexplorer.solver.Parameter.Travel;
import viexplorer.solver.StepRule;

/** A slider with a field for an exact value and a way back to the default. */
public final class NumberControl extends OptionControl {
    private final Option<Double> option;
    private final Slider slider = new Slider();
    private final TextField field = Controls.styled(new TextField(), "value");
    private final Button reset;
    private Travel travel;
    private String shownText = "";
    private double fallback = Double.NaN;
    private boolean showing;

    public NumberControl(Option<Double> option, ExperimentModel model) {
        this(option.id(), option, model);
    }

    /** The slider's id is {@code id}, and the field's is that with "-field". */
    public NumberControl(String id, Option<Double> option, ExperimentModel model) {
        super(id, option.id(), model);
        this.option = option;
        travel = option.parameter().orElseThrow().travel();
        reset = Controls.styled(
                Controls.iconButton(
                        id + "-reset", Feather.ROTATE_CCW, "Back to the default " + option.label(), this::reset),
                "reset");
        Label label = Controls.explained(Controls.label(option.label()), option.label(), option.help());
        label.setLabelFor(slider);
        place(
                Controls.row(
                        label,
                        Controls.spacer(),
                        reset,
                        Controls.named(
                                id + "-field",
                                Controls.explained(field, option.label() + ", exact value", option.help()))),
                Controls.named(id, Controls.explained(slider, option.label(), option.help())));
        slider.valueProperty().addListener((any, before, place) -> {
            if (!showing) {
                attempt(setup -> changed(setup, valueAt(place.doubleValue())));
            }
        });
        commitOnLeaving(field, () -> shownText, () -> {
            if (attempt(setup -> changed(setup, option.parse(field.getText())))) {
                field.setText(shownText);
            }
        });
        setTravel(travel);
        model.onSetup(this::show);
    }

    /** The radius, whose default and useful range are known only once the problem is built. */
    public static NumberControl radius(String id, ExperimentModel model) {
        NumberControl control = new NumberControl(id, ProblemOptions.RADIUS, model);
        LatestTask reaching = new LatestTask(sentence -> {});
        model.onOutcome(outcome -> {
            if (outcome.problem() instanceof Recovery recovery) {
                Measurements data = recovery.data();
                Consumer<Double> fit = reach -> {
                    double top = reach > 0 ? reach * (data.truth().isPresent() ? 2 : 1.05) : 1;
                    control.setTravel(new Travel(0, top, Math.pow(10, Math.floor(Math.log10(top / 150)))));
                    control.show(model.setup().get());
                };
                control.fallback = recovery.radius();
                if (data.knowsReach()) {
                    reaching.cancel();
                    fit.accept(data.reach());
                } else {
                    reaching.submit(data::reach, fit);
                }
            }
        });
        return control;
    }

    private Setup changed(Setup setup, double value) {
        return (option.equals(MethodOptions.BETA) ? setup.with(MethodOptions.STEP_RULE, StepRule.FIXED) : setup)
                .with(option, value);
    }

    private void reset() {
        attempt(setup -> option.equals(ProblemOptions.RADIUS)
                ? setup.without(option, ProblemOptions.RADIUS_SHARE)
                : setup.without(option));
    }

    private void setTravel(Travel wanted) {
        travel = wanted;
        showing = true;
        slider.setMin(placeOf(travel.low()));
        slider.setMax(placeOf(travel.high()));
        slider.setBlockIncrement(travel.isLogarithmic() ? 0.1 : travel.step());
        showing = false;
    }

    private void show(Setup setup) {
        double value = setup.find(option).orElse(fallback);
        String text = setup.text(option).orElseGet(() -> Numbers.brief(value, 5));
        if (!text.equals(shownText)) {
            shownText = text;
            field.setText(text);
            forgive();
        }
        reset.setVisible(setup.isSet(option));
        // Under the hand, the slider keeps the place that rounds to this value.
        if (!Double.isNaN(value) && valueAt(slider.getValue()) != value) {
            showing = true;
            slider.setValue(Math.max(slider.getMin(), Math.min(slider.getMax(), placeOf(value))));
            showing = false;
        }
    }

    private double placeOf(double value) {
        return travel.isLogarithmic() ? Math.log10(value) : value;
    }

    private double valueAt(double place) {
        return travel.isLogarithmic()
                ? Numbers.round(Math.pow(10, place), 2)
                : Numbers.round(travel.step() * Math.rint(place / travel.step()), 10);
    }
}
