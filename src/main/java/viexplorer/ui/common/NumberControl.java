package viexplorer.ui.common;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.problems.Measurements;
import viexplorer.problems.Recovery;
import viexplorer.solver.Parameter.Travel;
import viexplorer.solver.StepRule;

/** A slider with a field for an exact value and a way back to the default. */
public final class NumberControl extends OptionControl {
    private static final double FIELD_EMS = 5.4;
    private static final double FIELD_MARGIN_EMS = 1.2;

    private final String id;
    private final Option<Double> option;
    private final Store store;
    private final Slider slider = new Slider();
    private final TextField field = Controls.styled(new TextField(), "value");
    private final Button reset;
    private Travel travel;
    private String shownText = "";
    private double fallback = Double.NaN;
    private boolean showing;

    /** Where a setup keeps the number. */
    interface Store {
        /** Empty where there is no value, or the default depends on the problem. */
        Optional<Double> find(Setup setup);

        boolean isSet(Setup setup);

        Setup with(Setup setup, double value);

        Setup without(Setup setup);
    }

    public NumberControl(Option<Double> option, ExperimentModel model) {
        this(option.id(), option, model);
    }

    /** The slider's id is {@code id}, and the field's is that with "-field". */
    public NumberControl(String id, Option<Double> option, ExperimentModel model) {
        this(id, option, model, new InOption(option));
    }

    NumberControl(String id, Option<Double> option, ExperimentModel model, Store store) {
        super(id, option.id(), model);
        this.id = id;
        this.option = option;
        this.store = store;
        travel = option.parameter().orElseThrow().travel();
        reset = Controls.styled(
                Controls.iconButton(
                        id + "-reset",
                        Feather.ROTATE_CCW,
                        "Back to the default " + option.label(),
                        () -> attempt(store::without)),
                "reset");
        Label label = Controls.explained(new Label(option.label()), option.label(), option.help());
        label.setLabelFor(slider);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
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
                attempt(setup -> store.with(setup, valueAt(place.doubleValue())));
            }
        });
        commitOnLeaving(field, () -> shownText, () -> {
            if (attempt(
                    setup -> field.getText().isBlank() && !field.getPromptText().isEmpty()
                            ? store.without(setup)
                            : store.with(setup, option.parse(field.getText())))) {
                field.setText(shownText);
            }
        });
        // A long number widens its field, which would otherwise hide its last digits.
        field.prefWidthProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.max(FIELD_EMS, TextWidths.ems(field.getText()) + FIELD_MARGIN_EMS)
                                * Theme.EM
                                * model.app().scale().get(),
                        field.textProperty(),
                        model.app().scale()));
        field.setMinWidth(USE_PREF_SIZE);
        field.maxWidthProperty().bind(field.prefWidthProperty());
        setTravel(travel);
        model.onSetup(this::show);
        model.app()
                .inLesson()
                .addListener((any, before, now) -> show(model.setup().get()));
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
                    control.adapt(
                            control.fallback, new Travel(0, top, Math.pow(10, Math.floor(Math.log10(top / 150)))));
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

    /** Gives the slider a range that suits its screen better than the option's own. */
    public NumberControl over(Travel range) {
        adapt(fallback, range);
        return this;
    }

    /** Takes the default and the range that the number has on the present problem. */
    void adapt(double standard, Travel range) {
        fallback = standard;
        setTravel(range);
        show(model.setup().get());
    }

    /** Adds "Compare values", for the curves that {@code uses} passes. */
    NumberControl comparing(Predicate<Variant> uses) {
        FanEditor.addTo(this, id, option, uses, curve -> {
            double value = store.find(model.setup().get()).orElse(Numbers.round(fallback, 3));
            if (!Double.isFinite(value)) {
                throw new BadInputException("Give the " + option.label() + " a finite value first.");
            }
            return Fans.around(option.parameter().orElseThrow(), travel, value);
        });
        return this;
    }

    /** For a number that may be left out: the empty field reads {@code word}, and emptying it takes the number away. */
    NumberControl orElse(String word) {
        field.setPromptText(word);
        return this;
    }

    void lockedWhen(Predicate<Setup> locked) {
        model.onSetup(setup -> Stream.of(slider, field, reset).forEach(part -> part.setDisable(locked.test(setup))));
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
        Optional<Double> found = store.find(setup);
        double value = found.orElse(fallback);
        String text = found.map(option::format).orElseGet(() -> Double.isNaN(value) ? "" : Numbers.brief(value, 5));
        if (!text.equals(shownText)) {
            shownText = text;
            field.setText(text);
            forgive();
        }
        // In a lesson, the default is not the value that the step began with.
        reset.setVisible(store.isSet(setup) && !model.app().inLesson().get());
        // Under the hand, the slider keeps the place that rounds to this value.
        if (valueAt(slider.getValue()) != value) {
            showing = true;
            slider.setValue(
                    Double.isNaN(value)
                            ? slider.getMin()
                            : Math.max(slider.getMin(), Math.min(slider.getMax(), placeOf(value))));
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

    private record InOption(Option<Double> option) implements Store {
        @Override
        public Optional<Double> find(Setup setup) {
            return setup.find(option);
        }

        @Override
        public boolean isSet(Setup setup) {
            return setup.isSet(option);
        }

        @Override
        public Setup with(Setup setup, double value) {
            return (option.equals(MethodOptions.BETA) ? setup.with(MethodOptions.STEP_RULE, StepRule.FIXED) : setup)
                    .with(option, value);
        }

        @Override
        public Setup without(Setup setup) {
            return option.equals(ProblemOptions.RADIUS)
                    ? setup.without(option, ProblemOptions.RADIUS_SHARE)
                    : setup.without(option);
        }
    }
}
