package viexplorer.ui.studies;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import viexplorer.experiment.Kinds;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.ProblemKind;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Workspace;
import viexplorer.kinds.text.Gallery;
import viexplorer.kinds.text.ProblemText;
import viexplorer.kinds.text.TextKind;
import viexplorer.studies.SweepChoices;
import viexplorer.studies.internal.CompareChoices;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.OptionControl;
import viexplorer.ui.common.Picker;

/** The choice of the screen whose problem is studied, and of one from the gallery, with that problem in words. */
final class StudiedProblem extends VBox {
    private final Picker<Screen> screens;
    private final Picker<ProblemText> gallery;
    private final Node galleryRow;
    private final Label words = Controls.sentence("remark");

    StudiedProblem(String id, AppModel app) {
        screens = new Picker<>(
                id, "studied screen", Screen::label, screen -> app.update(state -> refitted(turnedTo(screen, state))));
        gallery = new Picker<>(
                id + "-problem",
                "studied problem",
                ProblemText::title,
                text -> app.update(state -> refitted(state.with(TextKind.opening(state.current(), text)))));
        galleryRow = Controls.explained(
                gallery, "studied problem", "One of the gallery. This also changes it on the Problems screen.");
        gallery.setMaxWidth(Double.MAX_VALUE);
        getStyleClass().add("section");
        getChildren()
                .addAll(
                        OptionControl.labelled(
                                "problem of",
                                Controls.explained(
                                        screens,
                                        "studied screen",
                                        "The study takes this screen's problem and settings.")),
                        galleryRow,
                        Controls.named(id + "-words", words));
    }

    /** {@code rest} holds the options that no control of the study shows. */
    void show(Setup studied, Setup rest) {
        screens.present(
                Kinds.all().stream()
                        .map(ProblemKind::screen)
                        .distinct()
                        .sorted()
                        .toList(),
                Screen.of(studied));
        Optional<ProblemText> text = studied.find(TextKind.TEXT);
        Controls.show(galleryRow, text.isPresent());
        text.ifPresent(own -> gallery.present(
                Stream.concat(Gallery.all().stream(), Stream.of(own)).distinct().toList(), own));
        Map<String, String> texts = new LinkedHashMap<>(rest.texts());
        rest.files()
                .forEach((option, file) ->
                        texts.put(option.id(), String.valueOf(file.file().getFileName())));
        texts.remove(TextKind.TEXT.id());
        words.setText(
                texts.isEmpty() && text.isEmpty()
                        ? "The paper's problem, with its parameters."
                        : texts.entrySet().stream()
                                .map(entry -> entry.getKey().equals(ProblemOptions.PARAMS.id())
                                        ? entry.getValue().replace("=", " = ").replace(",", " · ")
                                        : entry.getKey() + " = " + entry.getValue())
                                .collect(Collectors.joining(" · ")));
    }

    /** Typed methods belong to their screen, and a picture's budget needs another measure than a tolerance does. */
    private static Workspace turnedTo(Screen screen, Workspace state) {
        Map<String, String> study = new HashMap<>(state.study());
        study.put(Workspace.STUDIED, screen.id());
        study.entrySet()
                .removeIf(choice -> choice.getKey().endsWith(MethodOptions.VARIANTS.id())
                        && state.current().typedTexts().keySet().stream().anyMatch(choice.getValue()::contains));
        if (Stream.of(state.current(), state.setupOn(screen))
                .anyMatch(setup -> setup.find(MethodOptions.ITERATIONS).isPresent())) {
            study.remove(SweepChoices.MEASURE);
        }
        return state.withStudy(study);
    }

    /** Drops a comparison's cases where they mean nothing for the new problem. */
    private static Workspace refitted(Workspace state) {
        CompareModel.Plan plan = CompareModel.Plan.of(state);
        return plan.runs().isPresent()
                ? state
                : state.withStudy(plan.choices().with(CompareChoices.OVER, "").over(state.study()));
    }
}
