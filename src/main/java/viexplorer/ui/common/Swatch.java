package viexplorer.ui.common;

import java.awt.geom.PathIterator;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.Line;
import javafx.scene.shape.SVGPath;
import javafx.scene.shape.StrokeLineCap;
import org.jspecify.annotations.Nullable;
import viexplorer.experiment.FigureOptions;
import viexplorer.figures.Pen;
import viexplorer.figures.internal.draw.Markers;
import viexplorer.problems.Point;

/** A short line in a pen's colour and dashes, with its marker. */
final class Swatch extends Group {
    private static final double LENGTH = 24;

    private final AppModel app;
    private final Line line = new Line();
    private final SVGPath marker = new SVGPath();

    /** Swatches come and go, so the model holds this only weakly. */
    private final InvalidationListener redraw = any -> draw();

    private @Nullable Pen pen;

    Swatch(AppModel app) {
        this.app = app;
        line.setStrokeLineCap(StrokeLineCap.BUTT);
        getChildren().addAll(line, marker);
        Stream.of(app.style(), app.scale()).forEach(cause -> cause.addListener(new WeakInvalidationListener(redraw)));
    }

    Swatch show(Pen wanted) {
        if (!wanted.equals(pen)) {
            pen = wanted;
            draw();
        }
        return this;
    }

    private void draw() {
        if (pen == null) {
            return;
        }
        double scale = app.scale().get();
        java.awt.Color ink = pen.colour(app.style().getValue());
        Color colour = Color.rgb(ink.getRed(), ink.getGreen(), ink.getBlue(), pen.opacity());
        line.setEndX(LENGTH * scale);
        line.setStrokeWidth((pen.width() + 0.5) * scale);
        line.setStroke(colour);
        line.getStrokeDashArray()
                .setAll(pen.dashes().stream().map(dash -> dash * scale).toList());
        marker.setVisible(pen.marker() != FigureOptions.Marker.NONE);
        if (marker.isVisible()) {
            marker.setContent(
                    outline(Markers.shape(pen.marker(), new Point(LENGTH * scale / 2, 0), Markers.RADIUS * scale)));
        }
        marker.setStroke(colour);
        marker.setFill(Markers.isFilled(pen.marker()) ? colour : Color.TRANSPARENT);
    }

    private static String outline(java.awt.Shape shape) {
        StringBuilder path = new StringBuilder();
        double[] at = new double[6];
        for (PathIterator part = shape.getPathIterator(null, 0.05); !part.isDone(); part.next()) {
            int kind = part.currentSegment(at);
            path.append(
                    kind == PathIterator.SEG_CLOSE
                            ? "Z"
                            : String.format(
                                    Locale.ROOT,
                                    "%s%.2f %.2f",
                                    kind == PathIterator.SEG_MOVETO ? "M" : "L",
                                    at[0],
                                    at[1]));
        }
        return path.toString();
    }
}
