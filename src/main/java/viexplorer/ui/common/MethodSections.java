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
import viexplorer.methods.Algorithms;
import viexplorer.solver.Method;
import viexplorer.ui.internal.EditItems;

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
        Stream<Node> shared = Stream.of(
                        MethodOptions.GAMMA,
                        MethodOptions.NU,
                        MethodOptions.ALPHA,
                        MethodOptions.ALPHA1,
                        MethodOptions.ALPHA2)
                .map(this::parameter);
        sidebar.section(
                "Parameters",
                Stream.concat(Stream.of(new OwnParameters(model)), shared).toArray(Node[]::new));
        CurveList curves = new CurveList(model);
        Controls.shownWhen(Bindings.isNotEmpty(curves.getChildren()), sidebar.section("Curves", curves));
        openWhen(
                sidebar.fold(
                        "compare",
                        "Compare with",
                        Stream.concat(
                                        Stream.of(EditItems.buttons(model.app())),
                                        Stream.of(Algorithms.Group.values())
                                                .filter(group -> group != Algorithms.Group.PAPER)
                                                .map(this::group))
                                .toArray(Node[]::new)),
                setup -> setup.shownVariants().stream()
                        .anyMatch(curve -> Algorithms.groupOf(curve.algorithm()) != Algorithms.Group.PAPER));
        openWhen(
                sidebar.fold("perturbing", "Perturb and steer", perturbations()),
                setup -> setup.get(PerturbationOptions.KIND) != PerturbationOptions.Kind.NONE
                        || setup.isSet(PerturbationOptions.KICKS));
        Stream<Node> advanced = Stream.of(
                OptionControl.choice(MethodOptions.STEP_RULE, model),
                compared(MethodOptions.BETA),
                cap(),
                OptionControl.choice(MethodOptions.STOP, model)
                        .remarking(setup -> Remark.on(MethodOptions.STOP, setup)),
                number(MethodOptions.TOLERANCE),
                number(MethodOptions.MAX_ITERATIONS),
                new NumberControl(MethodOptions.ITERATIONS, model).orElse("off"),
                OptionControl.flag(MethodOptions.KEEP_INSIDE, model)
                        .remarking(setup -> Remark.on(MethodOptions.KEEP_INSIDE, setup)));
        // A budget or a radius of one's own changes the answer, which nothing outside the fold would explain.
        openWhen(
                sidebar.fold(
                        "advanced",
                        "Advanced",
                        Stream.concat(rare.stream(), advanced).toArray(Node[]::new)),
                setup -> setup.isSet(MethodOptions.ITERATIONS)
                        || setup.isSet(MethodOptions.KEEP_INSIDE)
                        || (setup.source() == Source.GENERATED
                                && (setup.isSet(ProblemOptions.RADIUS) || setup.isSet(ProblemOptions.RADIUS_SHARE))));
    }

    /** The group's methods, with those that only this setup has. */
    private Node group(Algorithms.Group group) {
        MethodPicker picker = new MethodPicker(
                "methods-" + group.id(),
                setup -> Stream.concat(
                                Algorithms.all().stream(),
                                setup.variants().stream().map(Variant::algorithm))
                        .filter(algorithm -> Algorithms.groupOf(algorithm) == group)
                        .distinct()
                        .toList(),
                1,
                model);
        picker.getChildren().add(0, Controls.styled(new Label(group.label()), "remark", "group"));
        return picker;
    }

    /** While presenting, a parameter that does nothing makes way. */
    private OptionControl parameter(Option<Double> option) {
        OptionControl control = compared(option);
        Controls.shownWhen(
                Bindings.createBooleanBinding(
                        () -> !model.app().presenting().get()
                                || !Remark.on(option, model.setup().get()).idle()
                                || Fans.nearestFirst(model.setup().get(), uses(option))
                                        .findAny()
                                        .isPresent(),
                        model.setup(),
                        model.app().presenting()),
                control);
        return control;
    }

    private OptionControl compared(Option<Double> option) {
        return new NumberControl(option, model).comparing(uses(option)).remarking(setup -> Remark.on(option, setup));
    }

    private OptionControl cap() {
        Option<?> zeta = MethodOptions.ZETA;
        OptionControl control = TextControl.of(zeta, model).remarking(setup -> Remark.on(zeta, setup));
        FanEditor.addTo(control, zeta.id(), zeta, uses(zeta), any -> List.of("paper", "10", "1000", "auto", "off"));
        return control;
    }

    private static Predicate<Variant> uses(Option<?> option) {
        return curve -> MethodOptions.moves(option, curve.algorithm());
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
