package viexplorer.ui.common;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Pictures between Java2D and JavaFX. */
public final class Images {
    private static final int OPAQUE = 0xff000000;

    private Images() {}

    /** For an image from {@link Figure#image}. Any thread may call this. */
    public static Image toFx(BufferedImage picture) {
        int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
        for (int i = 0, solid = picture.getColorModel().hasAlpha() ? 0 : pixels.length; i < solid; i++) {
            pixels[i] |= OPAQUE;
        }
        return new WritableImage(new PixelBuffer<>(
                picture.getWidth(), picture.getHeight(), IntBuffer.wrap(pixels), PixelFormat.getIntArgbPreInstance()));
    }

    /** JavaFX passes over an icon whose pixels are in a shared buffer, so this copies them. */
    public static Image toIcon(BufferedImage picture) {
        return new WritableImage(toFx(picture).getPixelReader(), picture.getWidth(), picture.getHeight());
    }

    public static BufferedImage fromFx(Image image) {
        BufferedImage picture =
                new BufferedImage((int) image.getWidth(), (int) image.getHeight(), BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
        image.getPixelReader()
                .getPixels(
                        0,
                        0,
                        picture.getWidth(),
                        picture.getHeight(),
                        PixelFormat.getIntArgbInstance(),
                        pixels,
                        0,
                        picture.getWidth());
        return picture;
    }
}
