package viexplorer.ui.common;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Source;
import viexplorer.experiment.Variant;
import viexplorer.experiment.Variants;
import viexplorer.methods.Algorithms;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Method;

/** The sidebar's sections on methods, parameters and perturbations, which serve every kind of problem. */
public final class MethodSections {
    private final ExperimentModel model;

    private MethodSections(ExperimentModel model) {
        this.model = model;
    }

    /** {@code rare} are the screen's own controls for the Advanced fold. */
    public static void addTo(Sidebar sidebar, ExperimentModel model, Node... rare) {
        new MethodSections(model).fill(sidebar, List.of(rare));
    }

    private void fill(Sidebar sidebar, List<Node> rare) {
        sidebar.section(
                "Methods",
                new MethodPicker(MethodOptions.VARIANTS.id(), any -> List.copyOf(Method.ofThePaper()), 2, model));
        sidebar.section(
                "Parameters",
                Stream.of(
                                MethodOptions.GAMMA,
                                MethodOptions.NU,
                                MethodOptions.ALPHA,
                                MethodOptions.ALPHA1,
                                MethodOptions.ALPHA2)
                        .map(this::parameter)
                        .toArray(Node[]::new));

        openWhen(
                sidebar.fold(
                        "compare", "Compare with", new MethodPicker("comparison", MethodSections::rivals, 1, model)),
                setup -> rivals(setup).stream().anyMatch(rival -> Variants.isTicked(setup, rival)));
        openWhen(
                sidebar.fold("perturbing", "Perturb and steer", perturbations()),
                setup -> setup.get(PerturbationOptions.KIND) != PerturbationOptions.Kind.NONE
                        || setup.isSet(PerturbationOptions.KICKS));
        Stream<Node> advanced = Stream.of(
                OptionControl.choice(MethodOptions.STEP_RULE, model),
                number(MethodOptions.BETA),
                TextControl.of(MethodOptions.ZETA, model).remarking(setup -> Remark.on(MethodOptions.ZETA, setup)),
                OptionControl.choice(MethodOptions.STOP, model),
                number(MethodOptions.TOLERANCE),
                number(MethodOptions.MAX_ITERATIONS));
        // A radius of one's own changes the recovered signal, which nothing outside the fold would explain.
        openWhen(
                sidebar.fold(
                        "advanced",
                        "Advanced",
                        Stream.concat(rare.stream(), advanced).toArray(Node[]::new)),
                setup -> setup.source() == Source.GENERATED
                        && (setup.isSet(ProblemOptions.RADIUS) || setup.isSet(ProblemOptions.RADIUS_SHARE)));
    }

    private static List<Algorithm> rivals(Setup setup) {
        return Stream.concat(
                        Algorithms.all().stream(), setup.variants().stream().map(Variant::algorithm))
                .filter(algorithm -> !(algorithm instanceof Method method
                        && Method.ofThePaper().contains(method)))
                .distinct()
                .toList();
    }

    /** While presenting, a parameter that does nothing makes way. */
    private OptionControl parameter(Option<Double> option) {
        OptionControl control = number(option);
        Controls.shownWhen(
                Bindings.createBooleanBinding(
                        () -> !model.app().presenting().get()
                                || !Remark.on(option, model.setup().get()).idle(),
                        model.setup(),
                        model.app().presenting()),
                control);
        return control;
    }

    private OptionControl number(Option<Double> option) {
        return new NumberControl(option, model).remarking(setup -> Remark.on(option, setup));
    }

    private Node[] perturbations() {
        Map<Option<?>, OptionControl> controls = new LinkedHashMap<>();
        controls.put(
                PerturbationOptions.KIND,
                OptionControl.choice(PerturbationOptions.KIND, model)
                        .remarking(setup -> Remark.on(PerturbationOptions.KIND, setup)));
        controls.put(
                PerturbationOptions.PHI,
                OptionControl.choice(
                        PerturbationOptions.PHI,
                        model,
                        setup -> PerturbationOptions.PHI.choices().stream()
                                .filter(phi -> PerturbationOptions.TARGET.appliesTo(setup) || !phi.needsThePlane())
                                .toList()));
        Stream.of(PerturbationOptions.TARGET, PerturbationOptions.FORMULA)
                .forEach(option -> controls.put(option, TextControl.of(option, model)));
        Stream.of(PerturbationOptions.E1, PerturbationOptions.E2, PerturbationOptions.LAMBDA)
                .forEach(option -> controls.put(option, number(option)));
        controls.put(PerturbationOptions.DECAY, OptionControl.choice(PerturbationOptions.DECAY, model));
        Stream.of(PerturbationOptions.RATIO, PerturbationOptions.POWER)
                .forEach(option -> controls.put(option, number(option)));
        controls.put(PerturbationOptions.DIRECTION, OptionControl.choice(PerturbationOptions.DIRECTION, model));
        controls.put(PerturbationOptions.SEED, number(PerturbationOptions.SEED));
        List<Node> nodes = new ArrayList<>();
        controls.forEach((option, control) ->
                nodes.add(control.shownWhen(setup -> PerturbationOptions.isInPlay(option, setup))));
        nodes.add(OptionControl.flag(PerturbationOptions.SHRINK, model)
                .shownWhen(setup -> setup.shownVariants().stream()
                        .anyMatch(curve -> curve.algorithm() instanceof Method method
                                && PerturbationOptions.hasSideCondition(setup, method))));
        Button clearKicks = Controls.button(
                "clear-kicks", "Clear the kicks", () -> model.edit(setup -> setup.without(PerturbationOptions.KICKS)));
        Label hint = Controls.sentence("remark");
        model.onSetup(setup -> {
            Controls.show(clearKicks, setup.isSet(PerturbationOptions.KICKS));
            hint.setText(
                    PerturbationOptions.KICKS.appliesTo(setup)
                            ? "Or pause, and drag the iterate of the curve in focus away."
                            : "");
        });
        nodes.addAll(List.of(hint, clearKicks));
        return nodes.toArray(Node[]::new);
    }

    private void openWhen(BooleanProperty open, Predicate<Setup> inUse) {
        open.set(inUse.test(model.setup().get()));
        model.setup().addListener((any, before, after) -> {
            if (inUse.test(after) && !inUse.test(before)) {
                open.set(true);
            }
        });
    }
}
