package viexplorer.ui.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.figures.Pen;
import viexplorer.methods.Algorithms;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Method;
import viexplorer.studies.Measure;
import viexplorer.studies.ReadyMade;
import viexplorer.studies.Seeds;
import viexplorer.studies.SweepChoices;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Glossary;
import viexplorer.ui.common.OptionControl;
import viexplorer.ui.common.Picker;
import viexplorer.ui.common.Segments;
import viexplorer.ui.common.Sidebar;

/** The sidebar of a sweep: what is studied, along which parameters, and by which methods. */
final class SweepControls {
    private final SweepModel model;

    private SweepControls(SweepModel model) {
        this.model = model;
    }

    /** Returns the sections that it added. */
    static List<Node> addTo(Sidebar sidebar, SweepModel model) {
        SweepControls controls = new SweepControls(model);
        return List.of(
                sidebar.section("Study", controls.readyMade(), controls.problem(), controls.problemInWords()),
                sidebar.section(
                        "Parameters",
                        new SpanControl(model, SweepChoices.X, "across"),
                        new SpanControl(model, SweepChoices.Y, "up"),
                        controls.measure(),
                        controls.seeds(),
                        controls.own(MethodOptions.MAX_ITERATIONS, "A low limit keeps hopeless cells cheap."),
                        controls.own(ProblemOptions.N, "A short signal makes a large map quick.")),
                sidebar.section("Methods", controls.methods()));
    }

    /** The ready-made study that the choices are, if they are one. */
    static Optional<ReadyMade> matching(SweepChoices choices) {
        return Arrays.stream(ReadyMade.values())
                .filter(study -> study.choices().equals(choices))
                .findFirst();
    }

    private Node readyMade() {
        Picker<Optional<ReadyMade>> picker = new Picker<>(
                "ready-made",
                "ready-made study",
                study -> study.map(ReadyMade::label).orElse("Your own"),
                study -> study.ifPresent(model::start));
        picker.setMaxWidth(Double.MAX_VALUE);
        model.plan().subscribe(plan -> {
            Optional<ReadyMade> chosen = matching(plan.choices());
            picker.present(
                    Stream.concat(
                                    Arrays.stream(ReadyMade.values())
                                            .filter(study -> study.suits(plan.studied()))
                                            .map(Optional::of),
                                    Stream.of(chosen))
                            .distinct()
                            .toList(),
                    chosen);
        });
        return Controls.explained(picker, "ready-made study", "Choosing one sets everything below, and runs it.");
    }

    private Node problem() {
        return Controls.row(
                Controls.label("problem of"),
                Controls.spacer(),
                new Segments<>(
                        "studied",
                        List.of(Screen.RECOVERY, Screen.PLANE),
                        model.plan().map(plan -> Screen.of(plan.studied())),
                        model::study));
    }

    private Node problemInWords() {
        Label words = Controls.named("studied-words", Controls.sentence("remark"));
        model.plan().subscribe(plan -> {
            Setup rest = plan.choices()
                    .applyTo(plan.studied())
                    .keeping(option -> !SweepChoices.OWN_OPTIONS.contains(option));
            Map<String, String> texts = new LinkedHashMap<>(rest.texts());
            rest.files()
                    .forEach((option, file) ->
                            texts.put(option.id(), String.valueOf(file.file().getFileName())));
            words.setText(
                    texts.isEmpty()
                            ? "The paper's problem, with its parameters."
                            : texts.entrySet().stream()
                                    .map(entry -> entry.getKey() + " = " + entry.getValue())
                                    .collect(Collectors.joining(" · ")));
        });
        return words;
    }

    private Node measure() {
        Picker<Measure> picker = new Picker<>(
                "measure", "measure", Measure::label, measure -> model.set(SweepChoices.MEASURE, measure.id()));
        model.plan()
                .subscribe(plan -> picker.present(
                        Stream.concat(
                                        Measure.suiting(
                                                plan.studied(),
                                                plan.choices().y().isPresent())
                                                .stream(),
                                        Stream.of(plan.choices().measure()))
                                .distinct()
                                .toList(),
                        plan.choices().measure()));
        return OptionControl.labelled(
                "show",
                Controls.explained(picker, "measure", "What is drawn. Only the coefficients need a run of their own."));
    }

    private Node seeds() {
        Entry entry = Entry.single(
                model.run,
                "sweep-seeds",
                Seeds.COUNT.label(),
                Seeds.COUNT.help(),
                text -> model.set(SweepChoices.SEEDS, text));
        model.plan().subscribe(plan -> {
            entry.show(Integer.toString(plan.choices().seeds()));
            Controls.show(entry, plan.choices().usesSeeds(plan.studied()));
        });
        return entry;
    }

    private Node own(Option<Double> option, String why) {
        Entry entry = Entry.single(
                model.run,
                "sweep-" + option.id(),
                option.label(),
                why + " Leave it empty to use that of the problem's own screen.",
                text -> model.set(option.id(), text));
        model.plan().subscribe(plan -> {
            entry.show(plan.choices().own().getOrDefault(option.id(), ""));
            entry.prompt(plan.studied().text(option).orElse(""));
            Controls.show(entry, option.appliesTo(plan.studied()));
        });
        return entry;
    }

    private Node methods() {
        GridPane grid = Controls.styled(new GridPane(), "methods");
        // Filling by columns puts the long names in one. The rivals' names are longer still, and get a row each.
        List<Algorithm> all = Algorithms.all();
        int rows = (Method.values().length + 1) / 2;
        int nextRow = rows;
        for (Algorithm method : all) {
            CheckBox box = Controls.explained(
                    new CheckBox(method.label()),
                    method.label(),
                    method instanceof Method builtIn ? Glossary.of(builtIn) : method.description());
            box.setGraphic(Controls.swatch(Pen.of(method), model.app));
            box.setMinWidth(Region.USE_PREF_SIZE);
            box.setOnAction(event -> {
                toggle(method);
                box.setSelected(isChosen(method));
            });
            model.plan().subscribe(plan -> box.setSelected(isChosen(method)));
            Controls.named("sweep-method-" + method.id(), box);
            if (method instanceof Method paired) {
                int place = List.of(Method.values()).indexOf(paired);
                grid.add(box, place / rows, place % rows);
            } else {
                grid.add(box, 0, nextRow++, 2, 1);
            }
        }
        return grid;
    }

    private List<Variant> chosen() {
        return model.choices().applyTo(model.plan().get().studied()).shownVariants();
    }

    private boolean isChosen(Algorithm method) {
        return chosen().stream().anyMatch(curve -> curve.algorithm().equals(method));
    }

    /** The last method stays ticked, and coefficients are those of one method. */
    private void toggle(Algorithm method) {
        boolean single = model.choices().measure() == Measure.COEFFICIENTS;
        List<Variant> after = new ArrayList<>(single ? List.of() : chosen());
        // A study lists built-in methods only. Typed ones are swept while it has no list of its own.
        after.removeIf(curve -> !Algorithms.all().contains(curve.algorithm()));
        if (!after.removeIf(curve -> curve.algorithm().equals(method))) {
            after.add(Variant.of(method));
            after.sort(Comparator.comparingInt(curve -> Algorithms.all().indexOf(curve.algorithm())));
        }
        if (!after.isEmpty()) {
            model.set(MethodOptions.VARIANTS.id(), MethodOptions.VARIANTS.format(after));
        }
    }
}
