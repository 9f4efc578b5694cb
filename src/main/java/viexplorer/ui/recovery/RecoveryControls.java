package viexplorer.ui.recovery;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import viexplorer.base.Numbers;
import viexplorer.experiment.Example;
import viexplorer.experiment.Option;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Source;
import viexplorer.experiment.ViewOptions;
import viexplorer.problems.Basis;
import viexplorer.problems.BuiltInSignal;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.MethodSections;
import viexplorer.ui.common.NumberControl;
import viexplorer.ui.common.OptionControl;
import viexplorer.ui.common.Picker;
import viexplorer.ui.common.Sidebar;

/** The Recovery screen's own controls: which problem, and its sizes. */
final class RecoveryControls {
    private static final String OPEN = "Your own data…";
    private static final String SPIKES = "Sparse spikes (the paper's)";

    private final ExperimentModel model;
    private final Map<String, Setup> presets = new LinkedHashMap<>();

    private RecoveryControls(ExperimentModel model) {
        this.model = model;
        presets.put(SPIKES, Setup.DEFAULT);
        presets.put("Blocks", signal(BuiltInSignal.BLOCKS, Basis.HAAR, 400));
        presets.put("Bumps", signal(BuiltInSignal.BUMPS, Basis.HAAR, 512));
        presets.put("Doppler", signal(BuiltInSignal.DOPPLER, Basis.DCT, 512));
        presets.put(Example.TOTAL_VARIATION.label(), Example.TOTAL_VARIATION.setup());
    }

    static void addTo(Sidebar sidebar, ExperimentModel model, Runnable openData) {
        RecoveryControls controls = new RecoveryControls(model);
        sidebar.section(
                "Problem",
                controls.problemPicker(openData),
                controls.number(ProblemOptions.SPARSITY),
                OptionControl.choice(ProblemOptions.BASIS, model).shownWhen(setup -> setup.source() == Source.SIGNAL),
                OptionControl.choice(ProblemOptions.SCALE, model)
                        .shownWhen(setup -> ProblemOptions.SCALE.appliesTo(setup.source())),
                new NumberControl("signal-m", ProblemOptions.M, model)
                        .shownWhen(setup -> setup.source() == Source.SIGNAL),
                controls.number(ProblemOptions.NOISE),
                NumberControl.radius("data-radius", model).shownWhen(setup -> setup.source() != Source.GENERATED),
                radiusRemark(model));
        MethodSections.addTo(
                sidebar,
                model,
                new NumberControl(ProblemOptions.M, model).shownWhen(setup -> setup.source() == Source.GENERATED),
                new NumberControl(ProblemOptions.N, model)
                        .shownWhen(setup -> setup.files().isEmpty()),
                NumberControl.radius(ProblemOptions.RADIUS.id(), model)
                        .shownWhen(setup -> setup.source() == Source.GENERATED),
                controls.number(ProblemOptions.SEED));
    }

    private static Node radiusRemark(ExperimentModel model) {
        Label remark = Controls.named("radius-share-remark", Controls.sentence("remark"));
        model.onSetup(setup -> remark.setText(
                setup.source() == Source.GENERATED || setup.isSet(ProblemOptions.RADIUS)
                        ? ""
                        : "The radius is " + Numbers.brief(ProblemOptions.shareIn(setup)) + " times the ℓ1 norm of "
                                + (setup.hasTruth() ? "the truth." : "the least-squares fit.")));
        return remark;
    }

    private OptionControl number(Option<Double> option) {
        return new NumberControl(option, model).shownWhen(setup -> option.appliesTo(setup.source()));
    }

    private Node problemPicker(Runnable openData) {
        StringProperty chosen = new SimpleStringProperty("");
        Picker<String> picker = new Picker<>("problem", "Problem", name -> name, chosen::set);
        Consumer<Setup> show = setup -> picker.present(
                Stream.concat(presets.keySet().stream(), Stream.of(name(setup), OPEN))
                        .distinct()
                        .toList(),
                name(setup));
        chosen.addListener((any, before, name) -> {
            if (name.equals(OPEN)) {
                show.accept(model.setup().get());
                openData.run();
            } else if (presets.containsKey(name)) {
                model.resetTo(presets.get(name));
            }
            Platform.runLater(() -> chosen.set(""));
        });
        model.onSetup(show);
        picker.setMaxWidth(Double.MAX_VALUE);
        return picker;
    }

    private static String name(Setup setup) {
        Optional<String> file = setup.files().values().stream()
                .findFirst()
                .map(reference -> String.valueOf(reference.file().getFileName()));
        Optional<String> builtIn = setup.text(ProblemOptions.SIGNAL)
                .map(id -> id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1));
        return file.map(name -> "File: " + name)
                .or(() -> setup.find(ViewOptions.EXAMPLE).map(Example::label))
                .or(() -> builtIn)
                .orElse(SPIKES);
    }

    /** These are only nearly sparse, so a slightly smaller ball than the truth's gives a problem that settles quickly. */
    private static Setup signal(BuiltInSignal signal, Basis basis, double measurements) {
        Setup setup = Setup.DEFAULT
                .withText(ProblemOptions.SIGNAL, signal.id())
                .with(ProblemOptions.BASIS, basis)
                .with(ProblemOptions.M, measurements);
        return signal == BuiltInSignal.BLOCKS ? setup : setup.with(ProblemOptions.RADIUS_SHARE, 0.85);
    }
}
