package viexplorer.ui.plane;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import viexplorer.experiment.Example;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.problems.Field;
import viexplorer.problems.Formula;
import viexplorer.problems.Landscape;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.PlaneSet;
import viexplorer.solver.Choice;
import viexplorer.solver.Parameter;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.MethodSections;
import viexplorer.ui.common.OptionControl;
import viexplorer.ui.common.Picker;
import viexplorer.ui.common.ProblemSliders;
import viexplorer.ui.common.Sidebar;
import viexplorer.ui.common.TextControl;

/** The Plane screen's own controls: the gallery, the field, the set and the start. */
final class PlaneControls {
    private PlaneControls() {}

    static void addTo(Sidebar sidebar, ExperimentModel model) {
        Label survey = Controls.named("survey", Controls.sentence("remark"));
        model.onOutcome(outcome -> survey.setText(describe(((PlaneProblem) outcome.problem()).landscape())));
        VBox typed = Controls.styled(
                new VBox(
                        formula("f1", "F₁(x, y)", model, true),
                        formula("f2", "F₂(x, y)", model, false),
                        survey,
                        setKind(model),
                        setNumbers(model),
                        TextControl.of(ProblemOptions.START, model)),
                "section");
        sidebar.section(
                "Problem",
                gallery(model),
                Controls.shownWhen(
                        model.app()
                                .presenting()
                                .not()
                                .or(model.app().highlighted().isEqualTo(ProblemOptions.FIELD.id())),
                        typed),
                new ProblemSliders(model));
        MethodSections.addTo(sidebar, model);
    }

    private static String describe(Landscape landscape) {
        return landscape.inWords() + (landscape.solutions().points().isEmpty() ? " No solution was found." : "");
    }

    private static Node gallery(ExperimentModel model) {
        List<Optional<Example>> examples = Arrays.stream(Example.values())
                .filter(example -> Screen.of(example.setup()) == Screen.PLANE)
                .map(Optional::of)
                .toList();
        Picker<Optional<Example>> picker = new Picker<>(
                ViewOptions.EXAMPLE.id(),
                "Example",
                example -> example.map(Example::label).orElse("Your own field"),
                example -> example.ifPresent(chosen -> model.resetTo(chosen.setup()
                        .with(ViewOptions.MODE, model.setup().get().get(ViewOptions.MODE)))));
        model.onSetup(setup -> {
            Optional<Example> example = setup.find(ViewOptions.EXAMPLE);
            picker.present(
                    Stream.concat(examples.stream(), Stream.of(example))
                            .distinct()
                            .toList(),
                    example);
        });
        picker.setMaxWidth(Double.MAX_VALUE);
        return Controls.litBy(ViewOptions.EXAMPLE.id(), model.app(), new StackPane(picker));
    }

    private static Node formula(String id, String label, ExperimentModel model, boolean first) {
        return new TextControl(
                id,
                label,
                ProblemOptions.FIELD,
                model,
                setup -> (first
                                ? setup.get(ProblemOptions.FIELD).first()
                                : setup.get(ProblemOptions.FIELD).second())
                        .toString(),
                (setup, text) -> {
                    Field old = setup.get(ProblemOptions.FIELD);
                    Field field = first
                            ? new Field(Formula.parseWithLetters(text), old.second())
                            : new Field(old.first(), Formula.parseWithLetters(text));
                    return field.equals(old)
                            ? setup
                            : withLetters(
                                    setup.with(ProblemOptions.FIELD, field).without(ViewOptions.EXAMPLE));
                });
    }

    /** A new letter starts at 1, and one that has gone takes its value with it. */
    private static Setup withLetters(Setup setup) {
        Setup valued = setup.without(ProblemOptions.PARAMS);
        for (Parameter letter : setup.parameters()) {
            valued = valued.with(letter, Double.isNaN(setup.value(letter)) ? 1 : setup.value(letter));
        }
        return valued;
    }

    private static Node setKind(ExperimentModel model) {
        Picker<PlaneSet.Kind> picker = new Picker<>(
                "set-kind",
                "Kind of set",
                Choice::label,
                kind -> model.edit(setup -> setup.with(ProblemOptions.SET, kind.sample())
                        .without(ViewOptions.EXAMPLE, ViewOptions.REGION)));
        model.onSetup(setup -> picker.present(
                List.of(PlaneSet.Kind.values()), setup.get(ProblemOptions.SET).kind()));
        return OptionControl.labelled(ProblemOptions.SET.label(), picker);
    }

    private static String inPairs(PlaneSet set) {
        return set.kind() == PlaneSet.Kind.HALFPLANE
                ? set.numbersText()
                : set.numbersText().replaceAll("(\\S+ \\S+) ", "$1; ");
    }

    private static String meaningOfNumbers(PlaneSet.Kind kind) {
        return switch (kind) {
            case BOX -> "x range, y range";
            case DISC -> "centre, radius";
            case DIAMOND -> "radius";
            case HALFPLANE -> "ax + by ≤ c";
            case POLYGON -> "corners";
            case PLANE, ORTHANT -> "";
        };
    }

    private static Node setNumbers(ExperimentModel model) {
        TextControl numbers = new TextControl(
                ProblemOptions.SET.id(),
                "its numbers",
                ProblemOptions.SET,
                model,
                setup -> inPairs(setup.get(ProblemOptions.SET)),
                (setup, text) -> setup.withText(
                        ProblemOptions.SET, setup.get(ProblemOptions.SET).kind().id() + " " + text));
        return numbers.labelledBy(
                        setup -> meaningOfNumbers(setup.get(ProblemOptions.SET).kind()))
                .shownWhen(setup -> !setup.get(ProblemOptions.SET).numbersText().isEmpty());
    }
}
