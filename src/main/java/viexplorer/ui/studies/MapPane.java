package viexplorer.ui.studies;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;
import viexplorer.experiment.Variant;
import viexplorer.figures.SweepFigure;
import viexplorer.problems.Point;
import viexplorer.studies.Grid;
import viexplorer.studies.Measure;
import viexplorer.studies.Spot;
import viexplorer.studies.SweepResult;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.FigurePane;

/** A sweep's figure, whose cells answer to the mouse and the keys: pointing reads one, and a click or Enter opens it. */
final class MapPane extends StackPane {
    private static final double BESIDE = 14;

    private final AppModel app;
    private final FigurePane<SweepFigure> figure;
    private final Rectangle frame = Controls.styled(new Rectangle(BESIDE, BESIDE), "cell-frame");
    private final Label reading = Controls.named("sweep-reading", Controls.styled(new Label(), "reading"));
    private Optional<Spot> pointed = Optional.empty();

    MapPane(AppModel app) {
        this.app = app;
        figure = new FigurePane<>("sweep-figure", "The sweep's map or curves", app);
        Pane overlay = new Pane(frame, reading);
        Stream.of(frame, reading).forEach(node -> node.setManaged(false));
        overlay.setMouseTransparent(true);
        frame.visibleProperty().bind(reading.visibleProperty());
        reading.setVisible(false);
        getChildren().addAll(figure, overlay);
        setId("sweep-map");
        getStyleClass().add("map");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        accessibleTextProperty()
                .bind(Bindings.when(reading.visibleProperty())
                        .then(reading.textProperty())
                        .otherwise(figure.getAccessibleText()));

        setOnMouseMoved(mouse -> point(under(mouse)));
        setOnMouseExited(mouse -> point(pointed.filter(spot -> isFocusVisible())));
        setOnMouseClicked(mouse -> under(mouse)
                .filter(spot -> mouse.getButton() == MouseButton.PRIMARY)
                .ifPresent(this::open));
        setOnKeyPressed(key -> shown().ifPresent(shown -> take(key, shown)));
        focusedProperty()
                .addListener(
                        (any, had, has) -> point(shown().filter(shown -> has).map(MapPane::firstSpot)));
        figure.drawn().subscribe(drawn -> point(pointed));
    }

    void show(SweepResult result, Measure measure) {
        figure.show(() -> SweepFigure.of(result, measure));
    }

    private Optional<SweepFigure> shown() {
        return figure.drawn().get().map(FigurePane.Drawn::figure);
    }

    private Optional<Spot> under(MouseEvent mouse) {
        Point at = figure.at(mouse.getX() - figure.getLayoutX(), mouse.getY() - figure.getLayoutY());
        return figure.drawn().get().flatMap(drawn -> drawn.figure().spotAt(at, drawn.width(), drawn.height()));
    }

    private void open(Spot spot) {
        shown().ifPresent(shown -> {
            app.open(shown.result().setupOf(spot, shown.measure()));
            app.confirmation()
                    .set("This is the run at " + shown.result().grid().settingOf(spot)
                            + ". Undo brings back the settings from before.");
        });
    }

    private void take(KeyEvent key, SweepFigure shown) {
        Grid grid = shown.result().grid();
        Spot from = pointed.orElseGet(() -> firstSpot(shown));
        int up = key.getCode() == KeyCode.UP ? 1 : -1;
        switch (key.getCode()) {
            case LEFT -> point(Optional.of(grid.moved(from, 0, -1, 0)));
            case RIGHT -> point(Optional.of(grid.moved(from, 0, 1, 0)));
            case UP, DOWN ->
                point(Optional.of(grid.y().isPresent() ? grid.moved(from, 0, 0, up) : grid.moved(from, -up, 0, 0)));
            case PAGE_DOWN -> point(Optional.of(grid.moved(from, 1, 0, 0)));
            case PAGE_UP -> point(Optional.of(grid.moved(from, -1, 0, 0)));
            case ENTER, SPACE -> open(from);
            default -> {
                return;
            }
        }
        key.consume();
    }

    private static Spot firstSpot(SweepFigure shown) {
        Variant curve = shown.result().grid().setup().shownVariants().get(0);
        return shown.result().best(curve, shown.measure()).orElse(new Spot(curve, 0, 0));
    }

    private void point(Optional<Spot> spot) {
        pointed = spot.filter(cell ->
                shown().filter(shown -> shown.result().grid().holds(cell)).isPresent());
        reading.setVisible(pointed.isPresent());
        setCursor(pointed.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        pointed.ifPresent(cell -> read(cell, figure.drawn().get().orElseThrow()));
    }

    private void read(Spot spot, FigurePane.Drawn<SweepFigure> drawn) {
        Point at = drawn.figure()
                .placeOf(spot, drawn.width(), drawn.height())
                .times(app.scale().get());
        frame.setX(at.x() - BESIDE / 2);
        frame.setY(at.y() - BESIDE / 2);
        reading.setText(drawn.figure().describe(spot));
        reading.applyCss();
        reading.autosize();
        boolean fitsRight = at.x() + BESIDE + reading.getWidth() < getWidth();
        reading.relocate(
                Math.max(0, fitsRight ? at.x() + BESIDE : at.x() - BESIDE - reading.getWidth()),
                Math.max(0, Math.min(figure.getHeight() - reading.getHeight(), at.y() + BESIDE)));
    }
}
