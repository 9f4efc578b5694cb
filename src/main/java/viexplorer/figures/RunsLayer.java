package viexplorer.figures;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import viexplorer.experiment.Ghost;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.figures.internal.chart.ChartSpec;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.figures.internal.draw.RunLooks;
import viexplorer.problems.Point;

/** The paths in the plane, with their heads and kicks. A map of starts has the one in focus alone, and other tools none. */
record RunsLayer(Outcome outcome) {
    List<CurveLook> looks() {
        return outcome.lanes().stream()
                .filter(outcome::shows)
                .map(lane -> hidesTheAnswer() ? RunLooks.plain(outcome, lane) : RunLooks.of(outcome, lane))
                .toList();
    }

    /** The key of the path at a place on the screen. */
    Optional<String> curveAt(PlaneSketch sketch, Point point) {
        return racing().stream()
                .map(lane -> Map.entry(lane.variant().key(), path(sketch, lane).distance(point, outcome.position())))
                .filter(path -> path.getValue() < ChartSpec.REACH)
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    void draw(PlaneSketch sketch) {
        Painter painter = sketch.painter();
        Style style = painter.style();
        UnaryOperator<CurveLook> styled = CurveLook.styler(looks(), outcome.isStepwise() ? style.lighting("") : style);
        Function<Lane, Pen> penOf =
                lane -> styled.apply(RunLooks.of(outcome, lane)).pen();
        List<Lane> lanes = drawn().stream()
                .sorted(Comparator.comparing((Lane lane) -> lane.variant().key().equals(style.lit()))
                        .thenComparing(lane -> RunLooks.isInFocus(outcome, lane)))
                .toList();
        for (Lane lane : hidesTheAnswer() ? List.<Lane>of() : lanes) {
            RunLooks.ghost(outcome, lane)
                    .map(Ghost.Trace::history)
                    .ifPresent(history -> new PathLayer(sketch, history, List.of())
                            .draw(history.lastK(), penOf.apply(lane).ghost(), false));
        }
        for (Lane lane : lanes) {
            Pen pen = penOf.apply(lane);
            if (isOnAMap()) {
                path(sketch, lane).draw(outcome.position(), Pen.of(Ink.GROUND, 3 * pen.width()), false);
            }
            path(sketch, lane)
                    .draw(
                            outcome.isStepwise() ? outcome.k() : outcome.position(),
                            outcome.isStepwise() ? pen.faded(0.5) : pen.wide(1.15 * pen.width()),
                            true);
        }
        for (Lane lane : outcome.isStepwise() ? List.<Lane>of() : lanes) {
            Ink ink = penOf.apply(lane).ink();
            PathLayer path = path(sketch, lane);
            sketch.onScreen(path.head(outcome.position()), at -> {
                painter.hollow(Painter.circle(at, 4.5), Pen.of(ink, 1.5));
                painter.dot(at, lane.job().twin() ? 0 : 4.5, ink);
            });
            path.kicks().stream().filter(kick -> kick.k() <= outcome.k()).forEach(kick -> {
                Point from = path.head(kick.k());
                sketch.arrow(from, from.plus(1, kick.by()), 1, Pen.of(Ink.ALERT, 2), "kick");
            });
        }
    }

    /** The curves whose paths are drawn. */
    List<Lane> drawn() {
        if (outcome.setup().get(PlaneOptions.TOOL).hasPoints() || (hidesTheAnswer() && !outcome.showsAnIterate())) {
            return List.of();
        }
        return (isOnAMap() ? List.of(outcome.focused()) : outcome.lanes())
                .stream()
                        .filter(lane -> lane.run().isPresent() && outcome.shows(lane))
                        .toList();
    }

    /** The runs that are drawn with a head, which step mode has none of. */
    private List<Lane> racing() {
        return outcome.isStepwise() ? List.of() : drawn();
    }

    private boolean isOnAMap() {
        return outcome.setup().get(PlaneOptions.TOOL).mapsStarts();
    }

    private boolean hidesTheAnswer() {
        return outcome.setup().get(PlaneOptions.HIDE_ANSWER);
    }

    private PathLayer path(PlaneSketch sketch, Lane lane) {
        return new PathLayer(
                sketch,
                lane.run().orElseThrow().history(),
                lane.variant().appliedTo(outcome.setup()).get(PerturbationOptions.KICKS).stream()
                        .filter(kick -> kick.curve().equals(lane.variant().key())
                                && !lane.job().twin())
                        .toList());
    }
}
