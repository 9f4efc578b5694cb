package viexplorer.ui.internal.pictures;

import static viexplorer.kinds.image.ImageOptions.BLUR;
import static viexplorer.kinds.image.ImageOptions.IMAGE;
import static viexplorer.kinds.image.ImageOptions.MEASURED;
import static viexplorer.kinds.image.ImageOptions.OPERATOR;

import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.kinds.image.ImageOptions;
import viexplorer.kinds.image.internal.Operator;
import viexplorer.kinds.image.internal.source.BuiltInImage;
import viexplorer.solver.Parameter.Travel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.MethodSections;
import viexplorer.ui.common.NumberControl;
import viexplorer.ui.common.OptionControl;
import viexplorer.ui.common.Picker;
import viexplorer.ui.common.Sidebar;

/** The Pictures screen's own controls: which picture, and how it is measured. */
final class PictureControls {
    private static final String OPEN = "Your own picture…";

    private PictureControls() {}

    static void addTo(Sidebar sidebar, ExperimentModel model, Runnable openFile) {
        sidebar.section(
                "Problem",
                picturePicker(model, openFile),
                operatorPicker(model),
                new NumberControl(BLUR, model).shownWhen(setup -> setup.get(OPERATOR) == Operator.BLUR),
                new NumberControl(MEASURED, model).shownWhen(setup -> setup.get(OPERATOR) != Operator.BLUR),
                new NumberControl(ProblemOptions.NOISE, model).over(Travel.logarithmic(1e-4, 0.3)),
                new NumberControl(ProblemOptions.RADIUS_SHARE, model).over(new Travel(0.3, 1.3, 0.01)),
                OptionControl.choice(ProblemOptions.BASIS, model));
        MethodSections.addTo(
                sidebar,
                model,
                new NumberControl(ImageOptions.SIZE, model),
                new NumberControl(ProblemOptions.SEED, model),
                new NumberControl(ImageOptions.WIPE, model)
                        .shownWhen(setup -> setup.get(ImageOptions.COMPARISON) == ImageOptions.Comparison.WIPE));
    }

    private static Node picturePicker(ExperimentModel model, Runnable openFile) {
        Picker<String> picker = new Picker<>(
                "image",
                "Picture",
                name -> name,
                name -> Stream.of(BuiltInImage.values())
                        .filter(image -> image.label().equals(name))
                        .findFirst()
                        .ifPresent(
                                image -> model.edit(setup -> ImageOptions.withImage(setup, IMAGE.parse(image.id())))));
        Consumer<Setup> show = setup -> picker.present(
                Stream.concat(Stream.of(BuiltInImage.values()).map(BuiltInImage::label), Stream.of(name(setup), OPEN))
                        .distinct()
                        .toList(),
                name(setup));
        picker.valueProperty().subscribe(name -> {
            if (OPEN.equals(name)) {
                Platform.runLater(() -> {
                    show.accept(model.setup().get());
                    openFile.run();
                });
            }
        });
        model.onSetup(show);
        picker.setMaxWidth(Double.MAX_VALUE);
        return Controls.litBy(
                IMAGE.id(),
                model.app(),
                Controls.explained(
                        picker, "Picture", "The picture to recover. You can also drop a PNG or JPEG on the window."));
    }

    private static String name(Setup setup) {
        return BuiltInImage.named(setup.get(IMAGE).toString())
                .map(BuiltInImage::label)
                .orElseGet(() -> "File: " + setup.get(IMAGE).file().getFileName());
    }

    /** Another operator starts from its own usual amount. */
    private static Node operatorPicker(ExperimentModel model) {
        Picker<Operator> picker = new Picker<>(
                OPERATOR.id(),
                OPERATOR.label(),
                Operator::label,
                operator ->
                        model.edit(setup -> setup.with(OPERATOR, operator).without(BLUR, MEASURED, ViewOptions.ZOOM)));
        model.onSetup(setup -> picker.present(OPERATOR.choices(), setup.get(OPERATOR)));
        picker.setMaxWidth(Double.MAX_VALUE);
        return Controls.litBy(
                OPERATOR.id(), model.app(), Controls.explained(picker, OPERATOR.label(), OPERATOR.help()));
    }
}
