package viexplorer.kinds.image.internal.source;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import viexplorer.base.Cancellation;
import viexplorer.kinds.image.internal.GreyImage;

/** Reads a decoded picture as grey values, and notices colour and transparency on the way. */
final class GreyRows {
    // The luma of ITU-R BT.601.
    private static final double RED = 0.299;
    private static final double BLUE = 0.114;

    private final BufferedImage image;
    private final ColorModel model;
    private boolean coloured;
    private boolean transparent;

    GreyRows(BufferedImage image) {
        this.image = image;
        model = image.getColorModel();
    }

    boolean sawColour() {
        return coloured;
    }

    boolean sawTransparency() {
        return transparent;
    }

    /** Each new pixel is the mean over the area that it covers, which is a block's mean where the sizes divide. */
    GreyImage resized(int width, int height) {
        double[] values = new double[width * height];
        double[] narrow = new double[width];
        for (int y = 0; y < image.getHeight(); y++) {
            Cancellation.check();
            double[] row = row(y);
            Arrays.fill(narrow, 0);
            for (int x = 0; x < row.length; x++) {
                for (int column = firstCovering(x, row.length, width); column < width; column++) {
                    double weight = overlap(x, row.length, column, width);
                    if (weight <= 0) {
                        break;
                    }
                    narrow[column] += weight * row[x];
                }
            }
            for (int line = firstCovering(y, image.getHeight(), height); line < height; line++) {
                double weight = overlap(y, image.getHeight(), line, height);
                if (weight <= 0) {
                    break;
                }
                for (int x = 0; x < width; x++) {
                    values[line * width + x] += weight * narrow[x];
                }
            }
        }
        return new GreyImage(width, height, values);
    }

    private static int firstCovering(long old, int oldCount, int newCount) {
        return (int) (old * newCount / oldCount);
    }

    /** The share of a new pixel's length that an old one covers. */
    private static double overlap(long old, int oldCount, long fresh, int newCount) {
        long end = Math.min((old + 1) * newCount, (fresh + 1) * oldCount);
        return (double) (end - Math.max(old * newCount, fresh * oldCount)) / oldCount;
    }

    /** Takes the stored samples: {@code getRGB} would drop the low 8 of 16 bits, and brighten a grey picture. */
    private double[] row(int y) {
        int[] samples = image.getRaster().getPixels(0, y, image.getWidth(), 1, (int[]) null);
        int bands = image.getRaster().getNumBands();
        double top = (1 << model.getComponentSize(0)) - 1;
        int space = model.getColorSpace().getType();
        double[] row = new double[image.getWidth()];
        for (int x = 0; x < row.length; x++) {
            int at = x * bands;
            double alpha = model.hasAlpha() ? samples[at + bands - 1] / top : 1;
            if (model instanceof IndexColorModel palette) {
                int entry = samples[at];
                row[x] = grey(palette.getRed(entry), palette.getGreen(entry), palette.getBlue(entry)) / 255;
                alpha = palette.getAlpha(entry) / 255.0;
            } else if (space == ColorSpace.TYPE_GRAY) {
                row[x] = samples[at] / top;
            } else if (space == ColorSpace.TYPE_CMYK) {
                row[x] = (1 - grey(samples[at], samples[at + 1], samples[at + 2]) / top) * (1 - samples[at + 3] / top);
            } else {
                row[x] = grey(samples[at], samples[at + 1], samples[at + 2]) / top;
            }
            transparent |= alpha < 1;
            row[x] = alpha * row[x] + (1 - alpha);
        }
        return row;
    }

    private double grey(int red, int green, int blue) {
        coloured |= red != green || blue != green;
        return green + RED * (red - green) + BLUE * (blue - green);
    }
}
