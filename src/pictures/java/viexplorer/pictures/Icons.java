package viexplorer.pictures;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import viexplorer.figures.Emblem;
import viexplorer.figures.Figure;
import viexplorer.figures.Style;
import viexplorer.io.AtomicFile;

/** The icon for jpackage: one PNG, as it is for Linux and inside the containers of Windows and macOS. */
final class Icons {
    private static final int SIDE = 256;

    private Icons() {}

    static void write(Path folder) {
        AtomicFile.createFolder(folder);
        byte[] png = png();
        // One image of 256×256 (written as 0), one plane, 32 bits, with its length and offset.
        ByteBuffer ico = ByteBuffer.allocate(22)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort((short) 0)
                .putShort((short) 1)
                .putShort((short) 1)
                .putInt(0)
                .putShort((short) 1)
                .putShort((short) 32)
                .putInt(png.length)
                .putInt(22);
        ByteBuffer icns = ByteBuffer.allocate(16)
                .put("icns".getBytes(StandardCharsets.US_ASCII))
                .putInt(16 + png.length)
                .put("ic08".getBytes(StandardCharsets.US_ASCII))
                .putInt(8 + png.length);
        Map.of("png", new byte[0], "ico", ico.array(), "icns", icns.array())
                .forEach((extension, header) -> AtomicFile.write(folder.resolve("vi-explorer." + extension), out -> {
                    out.write(header);
                    out.write(png);
                }));
    }

    private static byte[] png() {
        BufferedImage rounded = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = rounded.createGraphics();
        Figure.smooth(g);
        g.fillRoundRect(0, 0, SIDE, SIDE, SIDE / 3, SIDE / 3);
        g.setComposite(AlphaComposite.SrcIn);
        g.drawImage(new Emblem().image(SIDE, SIDE, 1, Style.PAPER), 0, 0, null);
        g.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(rounded, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
