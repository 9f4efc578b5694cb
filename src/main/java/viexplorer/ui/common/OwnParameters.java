package viexplorer.ui.common;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import viexplorer.base.Numbers;
import viexplorer.experiment.Option;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.Variants;
import viexplorer.problems.Problem;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Parameter;

/** A slider for each parameter that the algorithm in focus has of its own. They move the whole fan in focus. */
final class OwnParameters extends VBox {
    private final ExperimentModel model;
    private final Label heading = Controls.sentence("remark");
    private final Label shared = Controls.styled(new Label("Shared by the methods"), "remark");
    private final LatestTask resolving = new LatestTask(sentence -> {});

    /** Controls listen to the model for good, so each is made once. */
    private final Map<List<Object>, NumberControl> made = new HashMap<>();

    private List<Parameter> shown = List.of();
    private List<Object> resolvedFor = List.of();

    OwnParameters(ExperimentModel model) {
        this.model = model;
        getStyleClass().addAll("section", "own-parameters");
        model.onSetup(this::show);
        model.onOutcomeAtLeisure(this::resolve);
    }

    private void show(Setup setup) {
        List<Parameter> own = setup.focused().ownParameters();
        Controls.show(this, !own.isEmpty());
        heading.setText(own.isEmpty() ? "" : "Of " + setup.focused().algorithm().label());
        if (!own.equals(shown)) {
            shown = own;
            resolvedFor = List.of();
            getChildren().setAll(heading);
            for (Parameter parameter : own) {
                NumberControl control = control(parameter);
                control.adapt(parameter.standard(), parameter.travel());
                getChildren().add(control);
            }
            getChildren().add(shared);
        }
    }

    /** Defaults and ranges may depend on the problem's Lipschitz constant, which takes time to find. */
    private void resolve(Outcome outcome) {
        Algorithm algorithm = model.setup().get().focused().algorithm();
        Problem problem = outcome.problem();
        List<Object> wanted = List.of(algorithm, System.identityHashCode(problem));
        if (shown.isEmpty() || wanted.equals(resolvedFor)) {
            return;
        }
        resolvedFor = wanted;
        resolving.restart(() -> algorithm.parametersOn(problem.inequality(), problem.start()), resolved -> {
            for (int i = 0; i < resolved.size(); i++) {
                Parameter declared = algorithm.parameters().get(i);
                if (wanted.equals(resolvedFor) && shown.contains(declared)) {
                    control(declared)
                            .adapt(resolved.get(i).standard(), resolved.get(i).travel());
                }
            }
        });
    }

    private NumberControl control(Parameter parameter) {
        return made.computeIfAbsent(
                List.of(parameter.id(), parameter.label(), parameter.allowed(), parameter.help()), any -> {
                    Held held = new Held(parameter.id());
                    NumberControl control = new NumberControl(
                            "own-" + parameter.id(), Option.number(Option.Scope.METHOD, parameter), model, held);
                    control.comparing(curve -> curve.algorithm()
                                    .equals(model.setup().get().focused().algorithm())
                            && held.in(curve).isPresent());
                    control.lockedWhen(setup -> held.remark(setup).idle());
                    control.remarking(held::remark);
                    return control;
                });
    }

    /** A value that curves hold, where no option does. */
    private record Held(String id) implements NumberControl.Store {
        @Override
        public Optional<Double> find(Setup setup) {
            Variant curve = curve(setup);
            return in(curve).flatMap(own -> Variants.chosen(setup, curve, own));
        }

        @Override
        public boolean isSet(Setup setup) {
            return curve(setup).values().containsKey(id);
        }

        @Override
        public Setup with(Setup setup, double value) {
            return Variants.changeFan(
                    setup,
                    curve(setup),
                    curve -> curve.with(id, Double.isInfinite(value) ? "inf" : Numbers.exact(value)));
        }

        @Override
        public Setup without(Setup setup) {
            return Variants.changeFan(setup, curve(setup), curve -> curve.without(id));
        }

        Optional<Parameter> in(Variant curve) {
            return curve.ownParameters().stream()
                    .filter(own -> own.id().equals(id))
                    .findFirst();
        }

        Remark remark(Setup setup) {
            Variant curve = curve(setup);
            return curve.pinned()
                    ? new Remark(true, "A pinned curve keeps its values.")
                    : new Remark(!Fans.compared(setup, curve, id).isEmpty(), "");
        }

        /** With a pin in focus, the sliders go on moving the curve that it was taken from. */
        private static Variant curve(Setup setup) {
            Variant focused = setup.focused();
            return Fans.nearestFirst(setup, curve -> curve.algorithm().equals(focused.algorithm()))
                    .findFirst()
                    .orElse(focused);
        }
    }
}
