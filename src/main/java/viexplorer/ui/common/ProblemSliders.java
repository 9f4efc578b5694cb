package viexplorer.ui.common;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.layout.VBox;
import viexplorer.experiment.Option;
import viexplorer.experiment.Setup;
import viexplorer.solver.Parameter;

/** A slider for each of a problem's {@linkplain Setup#parameters own parameters}. Its id is "param-" and the name. */
public final class ProblemSliders extends VBox {
    private final ExperimentModel model;

    /** Controls listen to the model for good, so each is made once. */
    private final Map<List<Object>, NumberControl> made = new HashMap<>();

    private List<Parameter> shown = List.of();

    public ProblemSliders(ExperimentModel model) {
        this.model = model;
        getStyleClass().add("section");
        model.onSetup(this::show);
    }

    private void show(Setup setup) {
        List<Parameter> own = setup.parameters();
        Controls.show(this, !own.isEmpty());
        if (!own.equals(shown)) {
            shown = own;
            List<NumberControl> controls = own.stream().map(this::control).toList();
            // Putting a slider back would end the drag that changed another's range.
            if (!getChildren().equals(controls)) {
                getChildren().setAll(controls);
            }
        }
    }

    private NumberControl control(Parameter parameter) {
        NumberControl control = made.computeIfAbsent(
                List.of(parameter.id(), parameter.allowed(), parameter.help()),
                any -> new NumberControl(
                        "param-" + parameter.id(),
                        Option.number(Option.Scope.PROBLEM, parameter),
                        model,
                        new Chosen(parameter)));
        control.adapt(parameter.standard(), parameter.travel());
        return control;
    }

    private record Chosen(Parameter parameter) implements NumberControl.Store {
        @Override
        public Optional<Double> find(Setup setup) {
            return Optional.of(setup.value(parameter)).filter(value -> !value.isNaN());
        }

        /** One with no default has nothing to go back to. */
        @Override
        public boolean isSet(Setup setup) {
            double standard = setup.without(parameter).value(parameter);
            return !Double.isNaN(standard) && standard != setup.value(parameter);
        }

        /** A slider that travels by factors stops between whole numbers. */
        @Override
        public Setup with(Setup setup, double value) {
            return setup.with(parameter, parameter.allowed().whole() ? Math.rint(value) : value);
        }

        @Override
        public Setup without(Setup setup) {
            return setup.without(parameter);
        }
    }
}
