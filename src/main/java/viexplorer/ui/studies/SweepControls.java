package viexplorer.ui.studies;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.studies.Measure;
import viexplorer.studies.ReadyMade;
import viexplorer.studies.Seeds;
import viexplorer.studies.SweepChoices;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.OptionControl;
import viexplorer.ui.common.Picker;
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
                sidebar.section("Study", controls.readyMade(), controls.problem()),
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
    static Optional<ReadyMade> matching(SweepChoices choices, Setup studied) {
        return Arrays.stream(ReadyMade.values())
                .filter(study -> study.choicesFor(studied).equals(choices))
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
            Optional<ReadyMade> chosen = matching(plan.choices(), plan.studied());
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
        StudiedProblem problem = new StudiedProblem("studied", model.app);
        model.plan()
                .subscribe(plan -> problem.show(
                        plan.studied(), plan.setup().keeping(option -> !SweepChoices.OWN_OPTIONS.contains(option))));
        return problem;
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
            Controls.show(
                    entry,
                    option.appliesTo(plan.studied())
                            && (!option.equals(MethodOptions.MAX_ITERATIONS)
                                    || plan.studied()
                                            .find(MethodOptions.ITERATIONS)
                                            .isEmpty()));
        });
        return entry;
    }

    private Node methods() {
        MethodBoxes boxes = new MethodBoxes("sweep", model.app, text -> model.set(MethodOptions.VARIANTS.id(), text));
        model.plan()
                .subscribe(plan -> boxes.show(
                        plan.studied(),
                        plan.setup().shownVariants(),
                        plan.choices().measure() == Measure.COEFFICIENTS));
        return boxes;
    }
}
