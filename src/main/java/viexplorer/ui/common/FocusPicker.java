package viexplorer.ui.common;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.OverrunStyle;
import org.jspecify.annotations.Nullable;
import viexplorer.experiment.Option;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.ViewOptions;

/** The list from which the curve in focus is chosen. */
final class FocusPicker {
    private static final double LEAST_EMS = 7;
    private static final double MOST_EMS = 17;

    private FocusPicker() {}

    static Node of(ExperimentModel model) {
        Option<String> option = ViewOptions.FOCUSED_CURVE;
        Picker<Variant> picker =
                new Picker<>(option.id(), option.label(), Variant::label, curve -> model.set(option, curve.key()));
        picker.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Variant curve, boolean empty) {
                super.updateItem(curve, empty);
                setText(curve == null ? "" : curve.label());
                // A long name loses whole words, and never the end of a number.
                setTextOverrun(OverrunStyle.WORD_ELLIPSIS);
            }
        });
        picker.minWidthProperty().bind(model.app().ems(LEAST_EMS));
        picker.maxWidthProperty().bind(model.app().ems(MOST_EMS));
        Runnable show = () -> {
            Setup setup = model.setup().get();
            List<Variant> running = setup.shownVariants().stream()
                    .filter(curve -> model.skipped().stream()
                            .noneMatch(skipped -> skipped.variant().equals(curve)))
                    .toList();
            // As in an outcome, the last curve takes the place of one that was skipped.
            picker.present(
                    running,
                    running.isEmpty() || running.contains(setup.focused())
                            ? setup.focused()
                            : running.get(running.size() - 1));
        };
        model.onSetup(any -> show.run());
        model.onOutcome(any -> show.run());
        return Controls.litBy(
                option.id(),
                model.app(),
                Controls.explained(
                        picker,
                        option.label(),
                        "The curve that is solved first, shown alone and checked against the theory."));
    }
}
