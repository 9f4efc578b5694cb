package viexplorer.ui.plane;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.experiment.internal.StartMap;
import viexplorer.figures.Axes;
import viexplorer.figures.PlaneFigure;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.FigurePane;
import viexplorer.ui.internal.Scrolling;

/** The picture of the plane, and the part of the plane that it shows. */
final class PlaneView implements Scrolling.View {
    private static final String NAME =
            "The plane. Press Enter to pick up a point or the view, and move it with the arrow keys.";
    /** How far inside the frame, in points, a thing that was moved must lie. */
    private static final double MARGIN = 14;

    final FigurePane<PlaneFigure> pane;
    private final ExperimentModel model;
    private final Camera camera = new Camera();
    private final StartMapper mapper;

    PlaneView(ExperimentModel model) {
        this.model = model;
        pane = new FigurePane<>("plane", NAME, model.app());
        mapper = new StartMapper(model.app().notice()::set, this::redraw);
        model.onOutcome(any -> redraw());
        model.veiled().addListener((any, before, after) -> redraw());
        pane.drawn().subscribe(this::drawn);
        pane.sceneProperty().subscribe(scene -> {
            if (scene == null) {
                mapper.want(Optional.empty());
            }
        });
    }

    Optional<Axes> axes() {
        return pane.drawn().get().map(drawn -> drawn.figure().axes(drawn.width(), drawn.height()));
    }

    /** What can be moved, where the newest setup has it, which may be some frames ahead of the picture. */
    List<Grip> grips(boolean playing) {
        return pane.drawn()
                .get()
                .map(drawn -> Grip.in(
                        drawn.figure().outcome().viewedAs(model.setup().get()),
                        drawn.figure().axes(drawn.width(), drawn.height()),
                        playing))
                .orElse(List.of());
    }

    /** Shows the problem with all its paths. Where these run far out, a second fit shows the problem alone. */
    void fit() {
        Optional<Region> everyPath =
                pane.drawn().get().flatMap(drawn -> drawn.figure().everyPath());
        camera.release();
        model.edit(setup -> {
            Setup fitted = setup.without(ViewOptions.REGION, PlaneOptions.HOLD).with(ViewOptions.FOLLOW, false);
            return everyPath
                    .filter(region -> follows(setup) || !everyPath.equals(setup.find(ViewOptions.REGION)))
                    .map(region -> fitted.with(ViewOptions.REGION, region))
                    .orElse(fitted);
        });
    }

    void zoom(double factor) {
        axes().ifPresent(axes -> zoom(factor, axes.toScreen(axes.region().centre())));
    }

    @Override
    public void zoom(double factor, Point about) {
        newestAxes().ifPresent(axes -> show(axes.zoomed(about, factor)));
    }

    @Override
    public void pan(Point by, Point at) {
        newestAxes().ifPresent(axes -> show(axes.panned(at, at.plus(1, by))));
    }

    void show(Region region) {
        camera.steer();
        model.edit(setup -> setup.with(ViewOptions.REGION, region).without(ViewOptions.FOLLOW));
    }

    /** Keeps the view still while something in it is moved. */
    void hold() {
        pane.drawn().get().ifPresent(drawn -> camera.hold(drawn.figure().region()));
    }

    /** After a move, Follow goes on. Any other view stays as it is, but grows to hold {@code moved}. */
    void release(List<Point> moved) {
        pane.drawn()
                .get()
                .filter(any -> !moved.isEmpty() && !follows(model.setup().get()))
                .ifPresent(drawn -> model.set(ViewOptions.REGION, holding(drawn, moved)));
        camera.release();
        redraw();
    }

    private static Region holding(FigurePane.Drawn<PlaneFigure> drawn, List<Point> points) {
        Axes axes = drawn.figure().axes(drawn.width(), drawn.height());
        double margin = MARGIN * axes.perPoint();
        List<Point> outside = points.stream()
                .filter(point ->
                        point.length() < 1e30 && !axes.region().grown(-margin).contains(point))
                .flatMap(point -> Region.about(point, 3 * margin, 3 * margin).corners().stream())
                .toList();
        return outside.isEmpty()
                ? drawn.figure().region()
                : Region.around(Stream.concat(axes.region().corners().stream(), outside.stream())
                        .toList());
    }

    private static boolean follows(Setup setup) {
        return setup.get(ViewOptions.FOLLOW) && setup.get(PlaneOptions.TOOL) == PlaneOptions.Tool.NONE;
    }

    /** The picture can be a frame behind a fast wheel. */
    private Optional<Axes> newestAxes() {
        Setup setup = model.setup().get();
        return axes().map(shown -> setup.find(ViewOptions.REGION)
                .filter(any -> !follows(setup))
                .map(region -> Axes.equal(region, shown.frame()))
                .orElse(shown));
    }

    private void redraw() {
        Optional<StartMap> map = mapper.map();
        model.outcome()
                .get()
                .map(outcome -> model.veiled().get()
                        ? outcome.viewedAs(outcome.setup().with(PlaneOptions.HIDE_ANSWER, true))
                        : outcome)
                .ifPresent(outcome -> pane.show(() -> camera.view(new PlaneFigure(outcome, true).with(map))));
    }

    private void drawn(Optional<FigurePane.Drawn<PlaneFigure>> picture) {
        picture.ifPresent(drawn -> {
            String finding = drawn.figure().finding();
            pane.setAccessibleText(finding.isEmpty() ? NAME : finding);
            if (camera.isMoving()) {
                redraw();
            } else if (pane.getScene() != null) {
                mapper.want(drawn.figure().mapWanted(drawn.width(), drawn.height()));
            }
        });
    }
}
