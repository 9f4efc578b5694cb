package viexplorer.ui.internal.stage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import viexplorer.experiment.Option;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.figures.FigureKind;
import viexplorer.figures.FigureType;
import viexplorer.figures.internal.lesson.StepFigures;
import viexplorer.kinds.image.ImageOptions;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentPage;
import viexplorer.ui.common.OptionControl;
import viexplorer.ui.common.Picker;

/** The stage when presenting without a lesson: the speaker picks the figures, and has the controls that are in use. */
public final class FreeCue {
    private final Runnable changed;
    private final Picker<FigureType> first;
    private final Picker<Optional<FigureType>> second;
    private final VBox words;
    private final Node leave;

    /** What was picked, by the usual figures that it replaces. */
    private final Map<List<FigureType>, List<FigureType>> picked = new HashMap<>();

    private List<FigureType> usual = List.of();
    private List<FigureType> shown = List.of();

    /** {@code changed} hears that other figures were picked. */
    public FreeCue(AppModel app, Runnable changed) {
        this.changed = changed;
        first = new Picker<>(
                "stage-first",
                "Figure",
                FigureType::label,
                type -> pick(type, shown.stream().skip(1).findFirst()));
        second = new Picker<>(
                "stage-second",
                "Second figure",
                type -> type.map(FigureType::label).orElse("Nothing"),
                type -> pick(shown.get(0), type));
        words = Controls.styled(
                new VBox(OptionControl.labelled("Show", first), OptionControl.labelled("with", second)),
                "lesson-words");
        leave = Controls.button(
                "leave-stage", "Stop presenting (Esc)", () -> app.presenting().set(false));
    }

    public Cue on(ExperimentPage page, Setup setup) {
        boolean stepwise = setup.get(ViewOptions.MODE) == ViewOptions.Mode.STEP;
        List<FigureType> offered = FigureType.offeredFor(setup).stream()
                .filter(type -> stepwise || type != FigureKind.STEP)
                .toList();
        usual = StepFigures.usual(setup);
        shown = Optional.ofNullable(picked.get(usual))
                .filter(offered::containsAll)
                .orElse(usual);
        first.present(offered, shown.get(0));
        second.present(
                Stream.concat(
                                Stream.of(Optional.<FigureType>empty()),
                                offered.stream()
                                        .filter(type -> fitTogether(shown.get(0), type))
                                        .map(Optional::of))
                        .toList(),
                shown.stream().skip(1).findFirst());
        Stream<String> views = Stream.of(
                        ViewOptions.MODE,
                        ViewOptions.LAYOUT,
                        ImageOptions.COMPARISON,
                        PlaneOptions.TOOL,
                        ViewOptions.FOCUSED_CURVE)
                .filter(option -> option.appliesTo(setup))
                .map(Option::id);
        return new Cue(
                page, shown, Stream.concat(views, Stream.of(Props.SIDEBAR)).toList(), words, leave);
    }

    private void pick(FigureType one, Optional<FigureType> other) {
        picked.put(
                usual,
                Stream.concat(Stream.of(one), other.filter(type -> fitTogether(one, type)).stream())
                        .toList());
        changed.run();
    }

    /** A step has its formulas beside it. */
    private static boolean fitTogether(FigureType one, FigureType other) {
        return !one.equals(other) && one != FigureKind.STEP && other != FigureKind.STEP;
    }
}
