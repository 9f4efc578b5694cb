package viexplorer.ui.common;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.DoubleBinding;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Workspace;
import viexplorer.figures.Style;
import viexplorer.ui.internal.Editing;

/** What the whole window shows: the workspace with its undo history, and the look. */
public final class AppModel {
    private static final int MOST_UNDO_STEPS = 200;

    private final ReadOnlyObjectWrapper<Workspace> workspace;
    private final ObservableList<Workspace> past = FXCollections.observableArrayList();
    private final ObservableList<Workspace> future = FXCollections.observableArrayList();
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final BooleanProperty inLesson = new SimpleBooleanProperty();
    private final DoubleProperty scale = new SimpleDoubleProperty(1);
    private final StringProperty notice = new SimpleStringProperty("");
    private final StringProperty confirmation = new SimpleStringProperty("");
    private final StringProperty highlighted = new SimpleStringProperty("");
    private final StringProperty litCurve = new SimpleStringProperty("");
    private final ReadOnlyBooleanWrapper inGesture = new ReadOnlyBooleanWrapper();
    private final ObjectBinding<Style> style = Bindings.createObjectBinding(
            () -> new Style(dark.get(), presenting.get() || inLesson.get()), dark, presenting, inLesson);
    private boolean gestureIsRecorded;
    private Optional<Aside> aside = Optional.empty();

    private record Aside(Workspace workspace, List<Workspace> past, List<Workspace> future) {}

    private @Nullable Object lastBurst;
    private boolean retracing;
    private @Nullable Editing editing;

    public AppModel(Workspace start) {
        workspace = new ReadOnlyObjectWrapper<>(start);
    }

    public ReadOnlyObjectProperty<Workspace> workspace() {
        return workspace.getReadOnlyProperty();
    }

    /** Changes the workspace. A change of the view alone is no step to undo, and a whole gesture is one. */
    public void update(UnaryOperator<Workspace> change) {
        updateInBurst(new Object(), change);
    }

    /** As {@link #update}, but changes that follow one another with the same {@code burst} are one step to undo. */
    public void updateInBurst(Object burst, UnaryOperator<Workspace> change) {
        Workspace before = workspace.get();
        Workspace after = change.apply(before);
        if (!substance(after).equals(substance(before))) {
            if (!(inGesture.get() && gestureIsRecorded) && !burst.equals(lastBurst)) {
                past.add(before);
                past.remove(0, Math.max(0, past.size() - MOST_UNDO_STEPS));
            }
            gestureIsRecorded = true;
            lastBurst = burst;
            future.clear();
        }
        workspace.set(after);
    }

    /** Turns to a setup's own screen and shows it there. */
    public void open(Setup setup) {
        update(state -> state.showing(setup));
    }

    /** Keeps the user's own setups and their undo history safe from what follows, until {@link #bringBack}. */
    public void setAside() {
        if (aside.isEmpty()) {
            aside = Optional.of(new Aside(workspace.get(), List.copyOf(past), List.copyOf(future)));
        }
        past.clear();
        future.clear();
    }

    public void bringBack() {
        Workspace own = ownWorkspace();
        aside.ifPresent(kept -> {
            past.setAll(kept.past());
            future.setAll(kept.future());
        });
        aside = Optional.empty();
        workspace.set(own);
    }

    /** The workspace, with any setups that were set aside in place of those on view. */
    public Workspace ownWorkspace() {
        return aside.map(kept -> kept.workspace().withStudy(workspace.get().study()))
                .orElse(workspace.get());
    }

    /** Says that a button or key is held down, or has been let go. */
    public void setInGesture(boolean held) {
        gestureIsRecorded &= inGesture.get();
        inGesture.set(held);
    }

    public ReadOnlyBooleanProperty inGesture() {
        return inGesture.getReadOnlyProperty();
    }

    public void undo() {
        travel(past, future);
    }

    public void redo() {
        travel(future, past);
    }

    /** Whether the change that listeners are hearing of is an undo or a redo. */
    public boolean isRetracing() {
        return retracing;
    }

    /** Asks the window's editor of methods and problems. A screen that stands in no window has none. */
    public void askEditor(Consumer<Editing> request) {
        Optional.ofNullable(editing).ifPresent(request);
    }

    public void setEditor(Editing editor) {
        editing = editor;
    }

    public BooleanBinding nothingToUndo() {
        return Bindings.isEmpty(past);
    }

    public BooleanBinding nothingToRedo() {
        return Bindings.isEmpty(future);
    }

    public BooleanProperty dark() {
        return dark;
    }

    public BooleanProperty presenting() {
        return presenting;
    }

    /** How many times larger than usual type and figures are drawn. */
    public DoubleProperty scale() {
        return scale;
    }

    /** A length in ems as pixels, at the present zoom. */
    public DoubleBinding ems(double count) {
        return scale.multiply(count * Theme.EM);
    }

    public ObservableValue<Style> style() {
        return style;
    }

    /** A sentence for the bar under the menus; empty for none. */
    public StringProperty notice() {
        return notice;
    }

    /** A sentence that says what was just done. Unlike a notice, it goes away by itself. */
    public StringProperty confirmation() {
        return confirmation;
    }

    public BooleanProperty inLesson() {
        return inLesson;
    }

    /** The id of the option or control that a lesson points at; empty for none. */
    public StringProperty highlighted() {
        return highlighted;
    }

    /** The key of the curve that the mouse is over, which every figure and table lights; empty for none. */
    public StringProperty litCurve() {
        return litCurve;
    }

    private void travel(List<Workspace> from, List<Workspace> to) {
        if (!from.isEmpty()) {
            to.add(workspace.get());
            lastBurst = null;
            retracing = true;
            workspace.set(from.remove(from.size() - 1));
            retracing = false;
        }
    }

    private static List<Object> substance(Workspace state) {
        Map<String, String> choices = new HashMap<>(state.study());
        choices.remove(Workspace.RESULTS);
        return List.of(state.setups().values().stream().map(Setup::withoutView).toList(), choices);
    }
}
