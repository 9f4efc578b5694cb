package viexplorer.ui.internal.problems;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import viexplorer.base.Numbers;
import viexplorer.experiment.Kinds;
import viexplorer.experiment.Option;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.io.AtomicFile;
import viexplorer.kinds.text.Gallery;
import viexplorer.kinds.text.ProblemFiles;
import viexplorer.kinds.text.ProblemText;
import viexplorer.kinds.text.TextKind;
import viexplorer.problems.FieldFacts;
import viexplorer.problems.Problem;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.LatestTask;
import viexplorer.ui.common.MethodSections;
import viexplorer.ui.common.OptionControl;
import viexplorer.ui.common.Picker;
import viexplorer.ui.common.ProblemSliders;
import viexplorer.ui.common.Sidebar;
import viexplorer.ui.internal.Editing;

/** The sidebar of a problem: which it is, its own sliders and options, and what is known of its F. */
final class ProblemControls {
    /** These have controls of their own. */
    private static final List<Option<?>> PLACED = List.of(TextKind.TEXT, ProblemOptions.PARAMS);

    private final ExperimentModel model;
    private final FileChoosers choosers;

    ProblemControls(ExperimentModel model, FileChoosers choosers) {
        this.model = model;
        this.choosers = choosers;
    }

    void addTo(Sidebar sidebar, Consumer<ProblemText> open, Runnable browse) {
        VBox section = sidebar.section("Problem", chooser(open, browse), new ProblemSliders(model));
        Kinds.all().stream()
                .filter(kind -> kind.screen() == Screen.PROBLEMS)
                .<Option<?>>flatMap(kind -> kind.options().stream())
                .filter(option -> option.scope() == Option.Scope.PROBLEM && !PLACED.contains(option))
                .distinct()
                .forEach(option -> section.getChildren().add(control(option)));
        section.getChildren().addAll(facts(), textActions());
        MethodSections.addTo(sidebar, model);
    }

    private Node chooser(Consumer<ProblemText> open, Runnable browse) {
        Picker<Optional<ProblemText>> picker = new Picker<>(
                TextKind.TEXT.id(),
                "Problem",
                choice -> choice.map(text -> text.isShipped() ? text.title() : text.name())
                        .orElseGet(() -> ProblemPage.titleOf(model.setup().get())),
                choice -> choice.ifPresent(open));
        model.onSetup(setup -> picker.present(
                Stream.concat(Gallery.all().stream().map(Optional::of), Stream.of(setup.find(TextKind.TEXT)))
                        .distinct()
                        .toList(),
                setup.find(TextKind.TEXT)));
        picker.setMaxWidth(Double.MAX_VALUE);
        picker.setPrefWidth(0);
        Button all = Controls.explained(
                Controls.button("all-problems", "Gallery", browse),
                "All problems",
                "Back to the cards of all problems");
        all.setGraphic(new FontIcon(Feather.GRID));
        return Controls.litBy(TextKind.TEXT.id(), model.app(), Controls.row(all, Controls.growing(picker)));
    }

    /** A seed is offered only where it names something. */
    private Node control(Option<?> option) {
        return OptionControl.suiting(option, model)
                .shownWhen(setup -> option.appliesTo(setup)
                        && (!option.equals(ProblemOptions.SEED)
                                || setup.find(TextKind.TEXT)
                                        .map(ProblemText::isRandom)
                                        .orElse(true)));
    }

    /** The sentence stays, dimmed, until the next has been worked out. */
    private Node facts() {
        Label facts = Controls.named("field-facts", Controls.sentence("remark"));
        LatestTask finding = new LatestTask(facts::setText);
        model.outcome().map(outcome -> outcome.map(Outcome::problem)).subscribe(problem -> {
            facts.setOpacity(0.4);
            problem.ifPresent(found -> finding.restart(() -> inWords(found), sentence -> {
                facts.setText(sentence);
                facts.setOpacity(1);
            }));
        });
        return facts;
    }

    private static String inWords(Problem problem) {
        FieldFacts facts = problem.facts();
        String monotone = switch (facts.monotone().grounds()) {
            case PROVED -> facts.stronglyMonotone() ? "F is strongly monotone" : "F is monotone";
            case SAMPLED -> "F is monotone in every sample, which is no proof";
            case FAILS -> "F is not monotone";
            case UNKNOWN -> "F is not known to be monotone";
        };
        String constant = Numbers.brief(facts.lipschitzConstant());
        int n = problem.start().length;
        return String.format(Locale.ROOT, "%,d unknown%s. ", n, n == 1 ? "" : "s")
                + monotone
                + switch (facts.lipschitz().grounds()) {
                    case PROVED -> ", with L = " + constant + ".";
                    case SAMPLED -> "; the steepest slope seen is " + constant + ".";
                    case FAILS -> ". " + facts.lipschitz().detail();
                    case UNKNOWN -> ".";
                };
    }

    private Node textActions() {
        Button edit = Controls.explained(
                Controls.button("edit-problem", "", () -> model.app().askEditor(Editing::problem)),
                "Edit the text",
                "Open this problem's lines in the editor.");
        model.onSetup(setup -> edit.setText(
                setup.find(TextKind.TEXT).filter(ProblemText::isShipped).isPresent() ? "Edit a copy" : "Edit"));
        HBox actions = Controls.named(
                "text-actions",
                Controls.row(
                        edit,
                        Controls.explained(
                                Controls.button("save-problem", "Save the text…", this::save),
                                "Save the text",
                                "Write this problem as a .problem file, to change in any editor or to pass on.")));
        return Controls.shownWhen(
                Bindings.createBooleanBinding(
                        () -> model.setup().get().isSet(TextKind.TEXT)
                                && !model.app().presenting().get(),
                        model.setup(),
                        model.app().presenting()),
                actions);
    }

    private void save() {
        Setup setup = model.setup().get();
        choosers.toSave("Save the problem", setup.get(TextKind.TEXT).fileName())
                .ifPresent(file -> new LatestTask(model.app().notice()::set)
                        .submit(
                                () -> {
                                    AtomicFile.writeText(file, ProblemFiles.textFor(file, setup));
                                    return file;
                                },
                                written -> model.app().confirmation().set("Saved " + written + ".")));
    }
}
