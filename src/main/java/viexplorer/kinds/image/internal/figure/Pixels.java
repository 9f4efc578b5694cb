package viexplorer.kinds.image.internal.figure;

import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.kinds.image.internal.GreyImage;
import viexplorer.problems.Region;

/**
 * Turns grey values into coloured pixels.
 *
 * @param gain the value 1/gain takes the last colour
 * @param colours RGB for each of the 256 levels
 */
record Pixels(double gain, int[] colours) {
    static final Pixels GREY = of(1, level -> level * 0x010101);

    /** From this many dots to a pixel on, pixels are drawn as squares. Under it the squares would be uneven. */
    private static final double SQUARES = 3;

    static Pixels of(double gain, IntUnaryOperator colour) {
        return new Pixels(gain, IntStream.range(0, 256).map(colour).toArray());
    }

    BufferedImage whole(GreyImage picture) {
        return part(picture, 0, 0, picture.width(), picture.height(), 1);
    }

    /**
     * Fills a frame with a part of a picture.
     *
     * @param view in shares of the picture, with y downward
     * @param density the device's dots to a point; infinite for a vector format, which gets every pixel
     */
    void draw(Painter painter, GreyImage picture, Region view, Rectangle2D frame, double density) {
        double across = frame.getWidth() / (view.width() * picture.width());
        double down = frame.getHeight() / (view.height() * picture.height());
        int left = (int) (view.left() * picture.width());
        int top = (int) (view.bottom() * picture.height());
        int width = Math.min(picture.width(), (int) Math.ceil(view.right() * picture.width())) - left;
        int height = Math.min(picture.height(), (int) Math.ceil(view.top() * picture.height())) - top;
        int block = (int) Math.max(1, Math.min(Math.min(width, height), 1 / (across * density)));
        BufferedImage part = part(picture, left, top, width, height, block);
        AffineTransform place = new AffineTransform(
                across * width / part.getWidth(),
                0,
                0,
                down * height / part.getHeight(),
                frame.getX() + across * (left - view.left() * picture.width()),
                frame.getY() + down * (top - view.bottom() * picture.height()));
        painter.g()
                .setRenderingHint(
                        RenderingHints.KEY_INTERPOLATION,
                        across * density < SQUARES
                                ? RenderingHints.VALUE_INTERPOLATION_BILINEAR
                                : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        painter.clipped(frame, () -> painter.g().drawImage(part, place, null));
    }

    /** A pixel for the mean of each block, since interpolation alone would skip pixels of a picture that is drawn small. */
    private BufferedImage part(GreyImage picture, int left, int top, int width, int height, int block) {
        BufferedImage part = new BufferedImage(width / block, height / block, BufferedImage.TYPE_INT_RGB);
        int[] rgb = ((DataBufferInt) part.getRaster().getDataBuffer()).getData();
        double[] sums = new double[part.getWidth()];
        for (int y = 0; y < part.getHeight(); y++) {
            Arrays.fill(sums, 0);
            for (int inBlock = 0; inBlock < block * block; inBlock++) {
                int start = (top + y * block + inBlock / block) * picture.width() + left + inBlock % block;
                for (int x = 0; x < sums.length; x++) {
                    sums[x] += picture.values()[start + x * block];
                }
            }
            for (int x = 0; x < sums.length; x++) {
                rgb[y * sums.length + x] = colours[GreyImage.level(gain * sums[x] / (block * block))];
            }
        }
        return part;
    }
}
