package viexplorer.kinds.image.internal.maps;

/**
 * The orthonormal 2-D Haar transform with five levels, for any size. Each level turns the means of four neighbouring blocks
 * into one mean and three details, which stay at the blocks' upper left corners. Where the picture's edge cuts a block short,
 * the weights follow the blocks' sizes, so that a flat picture still has no details.
 */
record HaarTransform(int width, int height) implements ImageMap {
    private static final int LEVELS = 5;

    @Override
    public void apply(double[] values) {
        for (int level = 0; level < LEVELS; level++) {
            mix(values, 1 << level);
        }
    }

    @Override
    public void applyTransposed(double[] values) {
        for (int level = LEVELS - 1; level >= 0; level--) {
            mix(values, 1 << level);
        }
    }

    /** One level, on blocks of this side. It is its own inverse. */
    private void mix(double[] values, int side) {
        int wholeWidth = width - width % (2 * side);
        for (int y = 0; y < height; y += 2 * side) {
            int whole = y + 2 * side <= height ? wholeWidth : 0;
            mixWholeBlocks(values, y * width, y * width + whole, side);
            for (int x = whole; x < width; x += 2 * side) {
                mixAtEdge(values, x, y, side);
            }
        }
    }

    private void mixWholeBlocks(double[] values, int from, int to, int side) {
        int down = side * width;
        for (int i = from; i < to; i += 2 * side) {
            double upperSum = values[i] + values[i + side];
            double upperDifference = values[i] - values[i + side];
            double lowerSum = values[i + down] + values[i + down + side];
            double lowerDifference = values[i + down] - values[i + down + side];
            values[i] = 0.5 * (upperSum + lowerSum);
            values[i + side] = 0.5 * (upperDifference + lowerDifference);
            values[i + down] = 0.5 * (upperSum - lowerSum);
            values[i + down + side] = 0.5 * (upperDifference - lowerDifference);
        }
    }

    private void mixAtEdge(double[] values, int x, int y, int side) {
        int rightSide = Math.min(side, width - x - side);
        int lowerSide = Math.min(side, height - y - side);
        int corner = y * width + x;
        int down = side * width;
        if (rightSide > 0) {
            mixPair(values, corner, corner + side, side, rightSide);
        }
        if (lowerSide > 0 && rightSide > 0) {
            mixPair(values, corner + down, corner + down + side, side, rightSide);
            mixPair(values, corner + side, corner + down + side, side, lowerSide);
        }
        if (lowerSide > 0) {
            mixPair(values, corner, corner + down, side, lowerSide);
        }
    }

    private static void mixPair(double[] values, int first, int second, double firstSize, double secondSize) {
        double firstWeight = Math.sqrt(firstSize / (firstSize + secondSize));
        double secondWeight = Math.sqrt(secondSize / (firstSize + secondSize));
        double mean = firstWeight * values[first] + secondWeight * values[second];
        values[second] = secondWeight * values[first] - firstWeight * values[second];
        values[first] = mean;
    }
}
