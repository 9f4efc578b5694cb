package viexplorer.kinds.image.internal;

/** Grey values row by row, from 0 for black to 1 for white. Nobody changes the array. */
public record GreyImage(int width, int height, double[] values) {
    /** The 8-bit level of a grey value, clipped to black and white. */
    public static int level(double value) {
        return Math.max(0, Math.min(255, (int) (255 * value + 0.5)));
    }

    public GreyImage withValues(double[] others) {
        return new GreyImage(width, height, others);
    }
}
