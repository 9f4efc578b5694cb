package viexplorer.ui.studies;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import viexplorer.base.Numbers;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.studies.Seeds;
import viexplorer.studies.internal.Cases;
import viexplorer.studies.internal.CompareChoices;
import viexplorer.studies.internal.ComparePlan;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.OptionControl;
import viexplorer.ui.common.Picker;
import viexplorer.ui.common.Sidebar;

/** The sidebar of a comparison: the problem, the cases, when a run ends, and the methods. */
final class CompareControls {
    private final CompareModel model;

    private CompareControls(CompareModel model) {
        this.model = model;
    }

    /** Returns the sections that it added. */
    static List<Node> addTo(Sidebar sidebar, CompareModel model) {
        CompareControls controls = new CompareControls(model);
        return List.of(
                sidebar.section("Cases", controls.problem(), controls.varied(), controls.values(), controls.seeds()),
                sidebar.section(
                        "A run ends at",
                        controls.own(
                                MethodOptions.TOLERANCE,
                                "Runs stop once they are this close.",
                                MethodOptions.ITERATIONS),
                        controls.own(
                                MethodOptions.MAX_ITERATIONS,
                                "A run that has not converged by then counts as unsolved.",
                                MethodOptions.ITERATIONS),
                        controls.own(
                                MethodOptions.ITERATIONS,
                                "Every run makes exactly so many, in place of meeting a tolerance.",
                                MethodOptions.TOLERANCE)),
                sidebar.section("Methods", controls.methods()));
    }

    private Node problem() {
        StudiedProblem problem = new StudiedProblem("compared", model.app);
        model.plan()
                .subscribe(plan -> problem.show(
                        plan.studied(),
                        plan.runs()
                                .map(ComparePlan::setup)
                                .orElse(plan.setup())
                                .withoutView()
                                .keeping(option -> (!CompareChoices.OWN_OPTIONS.contains(option)
                                                && !option.id()
                                                        .equals(plan.choices()
                                                                .cases()
                                                                .name()))
                                        || plan.studied().kind().marks().contains(option))));
        return problem;
    }

    private Node varied() {
        Picker<String> picker = new Picker<>(
                "compare-over",
                "what is varied",
                name -> name.isEmpty() ? "nothing: one case" : name,
                name -> model.set(
                        CompareChoices.OVER,
                        name.isEmpty()
                                ? ""
                                : Cases.usual(name, model.plan().get().setup()).toString()));
        model.plan().subscribe(plan -> {
            String name = plan.choices().cases().name();
            picker.present(
                    Stream.of(List.of(""), Cases.namesIn(plan.setup()), List.of(name))
                            .flatMap(List::stream)
                            .distinct()
                            .toList(),
                    name);
        });
        return OptionControl.labelled(
                "vary",
                Controls.explained(
                        picker,
                        "what is varied",
                        "Each of its values is a case, with a group of columns in the table."));
    }

    private Node values() {
        Entry entry = new Entry(
                model.run,
                "compare-values",
                texts -> model.attempt(choices ->
                        choices.with(CompareChoices.OVER, choices.cases().name() + "=" + texts.get(0))));
        Controls.growing(Controls.styled(
                entry.field(
                        "compare-values",
                        "values",
                        "values",
                        "With commas between them, or FROM:TO:COUNT. At most " + Cases.MOST + "."),
                "bound"));
        model.plan().subscribe(plan -> {
            entry.show(String.join(", ", plan.choices().cases().values()));
            Controls.show(entry, !plan.choices().cases().equals(Cases.ONE));
        });
        return entry;
    }

    private Node seeds() {
        Entry entry = Entry.single(
                model.run,
                "compare-seeds",
                Seeds.COUNT.label(),
                Seeds.COUNT.help(),
                text -> model.attempt(choices -> choices.with(CompareChoices.SEEDS, text)));
        model.plan().subscribe(plan -> {
            entry.show(Integer.toString(plan.choices().seeds()));
            Controls.show(entry, Seeds.applyTo(plan.studied()));
        });
        return entry;
    }

    /** Giving a value takes away that of {@code rival}. */
    private Node own(Option<Double> option, String why, Option<Double> rival) {
        Entry entry = Entry.single(
                model.run,
                "compare-" + option.id(),
                option.label(),
                why + " Leave it empty to use that of the problem's own screen.",
                text -> {
                    String value = text.isBlank() ? "" : option.format(option.parse(text));
                    model.attempt(choices ->
                            (value.isEmpty() ? choices : choices.with(rival.id(), "")).with(option.id(), value));
                });
        model.plan().subscribe(plan -> {
            boolean inPlay =
                    plan.setup().find(MethodOptions.ITERATIONS).isPresent() == option.equals(MethodOptions.ITERATIONS);
            entry.show(plan.choices().own().getOrDefault(option.id(), ""));
            entry.prompt(inPlay ? plan.setup().text(option).orElse("") : Numbers.NONE);
        });
        return entry;
    }

    private Node methods() {
        MethodBoxes boxes = new MethodBoxes("compare", model.app, text -> model.set(MethodOptions.VARIANTS.id(), text));
        model.plan().subscribe(plan -> boxes.show(plan.studied(), plan.setup().shownVariants(), false));
        return boxes;
    }
}
