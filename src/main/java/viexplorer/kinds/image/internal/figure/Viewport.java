package viexplorer.kinds.image.internal.figure;

import viexplorer.experiment.Setup;
import viexplorer.kinds.image.ImageOptions;
import viexplorer.problems.Point;
import viexplorer.problems.Region;

/** The part of the pictures that is in view, in shares of the width and height from the upper left corner. */
public final class Viewport {
    public static final Region WHOLE = new Region(0, 1, 0, 1);

    private static final double SMALLEST = 1.0 / 128;

    private Viewport() {}

    public static Region of(Setup setup) {
        return setup.find(ImageOptions.DETAIL).map(Viewport::inside).orElse(WHOLE);
    }

    /** The view scaled by a factor about a point of the picture, which stays where it is. */
    public static Region zoomed(Region view, Point about, double factor) {
        if (factor * view.size() > 1 - SMALLEST) {
            return WHOLE;
        }
        double used = Math.max(SMALLEST / view.size(), factor);
        double left = about.x() - used * (about.x() - view.left());
        double top = about.y() - used * (about.y() - view.bottom());
        return inside(new Region(left, left + used * view.width(), top, top + used * view.height()));
    }

    public static Region moved(Region view, Point by) {
        return inside(
                new Region(view.left() + by.x(), view.right() + by.x(), view.bottom() + by.y(), view.top() + by.y()));
    }

    /** The view pushed back onto the picture, and no larger than it. */
    private static Region inside(Region view) {
        double width = Math.max(SMALLEST, Math.min(1, view.width()));
        double height = Math.max(SMALLEST, Math.min(1, view.height()));
        double left = Math.max(0, Math.min(1 - width, view.left()));
        double top = Math.max(0, Math.min(1 - height, view.bottom()));
        return new Region(left, left + width, top, top + height);
    }
}
