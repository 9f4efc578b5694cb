package viexplorer.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import viexplorer.base.Numbers;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Run;
import viexplorer.experiment.ViewOptions;

/** Play, pause, step, speed and the timeline, and the progress of a slow solve. */
public final class TimelineBar extends HBox {
    private static final double PLACE_EMS = 10.5;
    private static final List<Double> SPEEDS = List.of(0.25, 0.5, 1.0, 2.0, 4.0, 16.0);

    private final Slider slider = Controls.named("timeline", Controls.growing(new Slider()));
    private final Label place = Controls.named("timeline-place", Controls.styled(new Label(), "place"));
    private final ProgressBar progress = new ProgressBar(0);
    private boolean showing;

    TimelineBar(ExperimentModel model, Playback playback) {
        getStyleClass().addAll("row", "timeline", "ruled-above");
        setMinHeight(USE_PREF_SIZE);
        Controls.veiledBy(model, place);
        place.minWidthProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> Math.max(PLACE_EMS, TextWidths.ems(place.getText()) + 0.3)
                                * Theme.EM
                                * model.app().scale().get(),
                        place.textProperty(),
                        model.app().scale()));
        Controls.explained(slider, "Timeline", "Shows exactly iterate k.").setBlockIncrement(1);
        slider.valueProperty().addListener((any, before, k) -> {
            if (!showing) {
                playback.seek((int) Math.round(k.doubleValue()));
            }
        });
        Picker<Double> speed =
                new Picker<>("speed", "Speed", factor -> Numbers.exact(factor) + "×", playback.speed()::set);
        // A lesson may ask for a speed of its own.
        playback.speed()
                .subscribe(factor -> speed.present(
                        Stream.concat(SPEEDS.stream(), Stream.of(factor.doubleValue()))
                                .distinct()
                                .sorted()
                                .toList(),
                        factor.doubleValue()));
        speed.setMinWidth(USE_PREF_SIZE);
        BooleanProperty slow = Controls.lasting(model.busy());
        Node working =
                Controls.shownWhen(slow, Controls.row(progress, Controls.button("cancel", "Cancel", model::cancel)));
        Button again = Controls.button("solve-again", "Solve again", model::reload);
        Controls.show(again, false);
        getChildren()
                .addAll(
                        buttons(model, playback),
                        slider,
                        place,
                        working,
                        again,
                        Controls.explained(speed, "Speed", "The speed of play."));
        model.onOutcome(outcome -> {
            show(outcome);
            Controls.show(again, wasCancelled(outcome));
        });
        progress.progressProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> slow.get()
                                ? model.outcome()
                                        .get()
                                        .map(TimelineBar::shareDone)
                                        .orElse(-1.0)
                                : 0,
                        slow,
                        model.outcome()));
    }

    private static double shareDone(Outcome outcome) {
        long ended = outcome.lanes().stream().filter(lane -> !lane.isBusy()).count();
        return ended == 0 || !outcome.isBusy()
                ? ProgressBar.INDETERMINATE_PROGRESS
                : (double) ended / outcome.lanes().size();
    }

    private static Node buttons(ExperimentModel model, Playback playback) {
        Button play = Controls.iconButton("play", Feather.PLAY, "Play or pause (Space)", playback::toggle);
        play.getStyleClass().setAll("button", Styles.BUTTON_ICON, Styles.ACCENT);
        playback.playing().subscribe(on -> play.setGraphic(new FontIcon(on ? Feather.PAUSE : Feather.PLAY)));
        Button iterationBack = Controls.iconButton(
                "iteration-back",
                Feather.CHEVRONS_LEFT,
                "Back a whole iteration (Shift+Left)",
                () -> playback.byIterations(-1));
        Button iterationOn = Controls.iconButton(
                "iteration-forward",
                Feather.CHEVRONS_RIGHT,
                "Forward a whole iteration (Shift+Right)",
                () -> playback.byIterations(1));
        model.onSetup(setup -> Stream.of(iterationBack, iterationOn)
                .forEach(button -> Controls.show(button, setup.get(ViewOptions.MODE) == ViewOptions.Mode.STEP)));
        HBox buttons = new HBox(
                Controls.iconButton("to-start", Feather.SKIP_BACK, "To the start (Home)", () -> playback.seek(0)),
                iterationBack,
                Controls.iconButton("back", Feather.CHEVRON_LEFT, "Step back (Left)", () -> playback.byOne(-1)),
                play,
                Controls.iconButton("forward", Feather.CHEVRON_RIGHT, "Step forward (Right)", () -> playback.byOne(1)),
                iterationOn,
                Controls.iconButton("to-end", Feather.SKIP_FORWARD, "To the end (End)", playback::toEnd));
        buttons.setAlignment(Pos.CENTER);
        return Controls.litBy(ViewOptions.K.id(), model.app(), buttons);
    }

    private void show(Outcome outcome) {
        showing = true;
        slider.setMax(Math.max(1, outcome.lastK()));
        if (!slider.isValueChanging()) {
            slider.setValue(outcome.position());
        }
        showing = false;
        place.setText(placeIn(outcome));
    }

    private static String placeIn(Outcome outcome) {
        if (outcome.isStepwise()) {
            int last = outcome.focus().map(Run::iterations).orElse(0);
            return last == 0 ? "k = 0, no step" : "k = " + outcome.k() + " → " + (outcome.k() + 1) + " of " + last;
        }
        if (outcome.showsAnIterate()) {
            return "k = " + outcome.k() + " of " + outcome.lastK();
        }
        return (outcome.isBusy() ? "so far" : wasCancelled(outcome) ? "cancelled" : "end") + ", k = " + outcome.lastK();
    }

    private static boolean wasCancelled(Outcome outcome) {
        return outcome.lanes().stream().anyMatch(lane -> lane.state() == Lane.State.CANCELLED);
    }
}
