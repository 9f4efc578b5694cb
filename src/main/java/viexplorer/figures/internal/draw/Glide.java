package viexplorer.figures.internal.draw;

import viexplorer.problems.Region;

/** The way from one view of the plane to another. */
public final class Glide {
    private Glide() {}

    /** Equal shares zoom by equal factors, about the point that stays in its place. */
    public static Region between(Region from, Region to, double share) {
        if (share <= 0 || share >= 1) {
            return share <= 0 ? from : to;
        }
        if (to.size() > from.size()) {
            return between(to, from, 1 - share);
        }
        // Measured from the smaller view, the way is exact however much larger the other is.
        double ratio = from.size() / to.size();
        double left = ratio < 1.001 ? 1 - share : (Math.pow(ratio, 1 - share) - 1) / (ratio - 1);
        return Region.about(
                to.centre().toward(from.centre(), left),
                (to.width() + left * (from.width() - to.width())) / 2,
                (to.height() + left * (from.height() - to.height())) / 2);
    }
}
