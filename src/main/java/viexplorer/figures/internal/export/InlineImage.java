package viexplorer.figures.internal.export;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.DeflaterOutputStream;

/** Pixels as PDF operators inside a TikZ picture, so that a .tex file needs no file beside it. */
final class InlineImage {
    private InlineImage() {}

    /** {@code place} is in points of 1/72 inch from the picture's origin, with y upward. */
    static String of(BufferedImage image, Rectangle2D place) {
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        boolean grey = Arrays.stream(pixels).allMatch(rgb -> (rgb & 0xffffff) == (rgb & 0xff) * 0x010101);
        int channels = grey ? 1 : 3;
        byte[] samples = new byte[channels * pixels.length];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (byte) (pixels[i / channels] >> (Byte.SIZE * (2 - i % channels)));
        }
        return "{q " + Tikz.number(place.getWidth()) + " 0 0 " + Tikz.number(place.getHeight()) + " "
                + Tikz.number(place.getX()) + " " + Tikz.number(place.getY())
                + " cm BI /W " + image.getWidth() + " /H " + image.getHeight() + " /BPC 8 /CS " + (grey ? "/G" : "/RGB")
                + " /F [/AHx /Fl] ID\n"
                + HexFormat.of().formatHex(deflated(samples)).replaceAll(".{100}", "$0\n") + "> EI Q}";
    }

    private static byte[] deflated(byte[] samples) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(samples);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
