package viexplorer.figures;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import viexplorer.figures.internal.draw.Labels;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.PlaneSet;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** The whole of a step, small, in a corner of a close-up that its long moves leave. */
record StepInset(PlaneSketch closeUp, PlaneSet set, StepView scene) {
    private static final double SHARE = 0.3;
    private static final double GAP = 6;
    private static final double CAPTION = 18;
    private static final double SMALLEST = 70;

    void draw() {
        Region shown = closeUp.axes().region();
        Rectangle2D box = emptiestCorner();
        if (box.getHeight() < SMALLEST) {
            return;
        }
        Painter painter = closeUp.painter();
        Axes axes = Axes.equal(
                Framing.padded(scene.points()),
                new Rectangle2D.Double(box.getX(), box.getY() + CAPTION, box.getWidth(), box.getHeight() - CAPTION));
        PlaneSketch sketch = new PlaneSketch(painter, axes, new Labels());
        painter.fill(box, Ink.GROUND);
        painter.clipped(axes.frame(), () -> {
            List<Point> outline = set.outline(sketch.surroundings());
            painter.fill(sketch.polygon(outline), Ink.SET);
            sketch.outline(outline, Pen.of(Ink.SET_EDGE, 1.2));
            sketch.step(scene);
            double half = Math.max(8, shown.size() / axes.perPoint() / 2);
            painter.stroke(Painter.square(axes.toScreen(shown.centre()), half), Pen.of(Ink.TEXT, 1));
        });
        painter.text("the whole step", box.getCenterX(), box.getY() + CAPTION / 2, 0.5, Painter.NORMAL, Ink.MUTED);
        painter.stroke(box, Pen.of(Ink.MUTED, 1));
        closeUp.labels().keepOff(box);
    }

    /** The corner is chosen by the whole step, so that it stays while the parts appear. */
    private Rectangle2D emptiestCorner() {
        Axes axes = closeUp.axes();
        Rectangle2D frame = axes.frame();
        double width = Math.max(110, SHARE * frame.getWidth());
        double height = SHARE * frame.getHeight();
        Point centre = axes.region().centre();
        List<Point> busy = scene.points().stream()
                .map(point -> centre.plus(
                        Math.min(point.distance(centre), axes.region().size() / 2),
                        point.minus(centre).unit()))
                .map(axes::toScreen)
                .toList();
        return IntStream.range(0, 4)
                .<Rectangle2D>mapToObj(corner -> new Rectangle2D.Double(
                        corner % 2 == 0 ? frame.getX() + GAP : frame.getMaxX() - GAP - width,
                        corner < 2 ? frame.getY() + GAP : frame.getMaxY() - GAP - height,
                        width,
                        height))
                .min(Comparator.comparingLong(box -> busy.stream()
                        .filter(point -> box.intersects(Painter.square(point, 40)))
                        .count()))
                .orElseThrow();
    }
}
