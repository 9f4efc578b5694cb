package viexplorer.kinds.image.internal.maps;

import org.jtransforms.dct.DoubleDCT_1D;

/** The orthonormal 2-D DCT. JTransforms' own 2-D class starts threads, so this runs its 1-D one along rows and columns. */
final class CosineTransform implements ImageMap {
    /** Columns are taken this many at a time, so that each line of the cache is fetched once. */
    private static final int COLUMNS = 16;

    private final int width;
    private final int height;
    private final DoubleDCT_1D alongRows;
    private final DoubleDCT_1D downColumns;

    CosineTransform(int width, int height) {
        this.width = width;
        this.height = height;
        alongRows = new DoubleDCT_1D(width);
        downColumns = new DoubleDCT_1D(height);
    }

    @Override
    public void apply(double[] values) {
        transform(values, true);
    }

    @Override
    public void applyTransposed(double[] values) {
        transform(values, false);
    }

    private void transform(double[] values, boolean forward) {
        for (int y = 0; y < height; y++) {
            transformLine(alongRows, values, y * width, forward);
        }
        double[] columns = new double[COLUMNS * height];
        for (int left = 0; left < width; left += COLUMNS) {
            int count = Math.min(COLUMNS, width - left);
            for (int y = 0; y < height; y++) {
                for (int column = 0; column < count; column++) {
                    columns[column * height + y] = values[y * width + left + column];
                }
            }
            for (int column = 0; column < count; column++) {
                transformLine(downColumns, columns, column * height, forward);
            }
            for (int y = 0; y < height; y++) {
                for (int column = 0; column < count; column++) {
                    values[y * width + left + column] = columns[column * height + y];
                }
            }
        }
    }

    private static void transformLine(DoubleDCT_1D transform, double[] values, int start, boolean forward) {
        if (forward) {
            transform.forward(values, start, true);
        } else {
            transform.inverse(values, start, true);
        }
    }
}
