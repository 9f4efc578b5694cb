package viexplorer.kinds.image.internal.source;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import viexplorer.base.Cancellation;
import viexplorer.io.internal.DamagedFileException;
import viexplorer.io.internal.ReadErrors;
import viexplorer.kinds.image.internal.GreyImage;

/** A PNG or JPEG in grey and at the size asked for, with a sentence on what was done to it, if anything was. */
public record ImageFile(GreyImage image, List<String> notes) {
    private static final Pattern NAME = Pattern.compile("(?i)\\.(png|jpe?g|jpe|jfif|gif|bmp|tiff?|webp|hei[cf]|avif)$");

    /** The JPEG decoder goes on past damage, and only warns of it. Stray bytes between segments do no harm. */
    private static final Pattern DAMAGE = Pattern.compile("(?i)premature end|truncated|corrupt(?!.*extraneous)");

    /** Whether the file's name is that of a picture, in any format that people have. */
    public static boolean isNamedAsOne(Path file) {
        return NAME.matcher(file.toString()).find();
    }

    /**
     * Reads a picture, keeping its proportions.
     *
     * @param size its longer side
     * @param mayEnlarge whether a smaller picture is brought to that size too
     */
    public static ImageFile read(Path file, int size, boolean mayEnlarge) {
        return ReadErrors.read(file, () -> {
            ImageHeader header = ImageHeader.read(file);
            BufferedImage decoded = decode(file, header.format());
            int longer = Math.max(decoded.getWidth(), decoded.getHeight());
            double scale = (double) (mayEnlarge ? size : Math.min(size, longer)) / longer;
            GreyRows rows = new GreyRows(decoded);
            GreyImage stored = rows.resized(scaled(decoded.getWidth(), scale), scaled(decoded.getHeight(), scale));
            List<String> done = new ArrayList<>();
            if (decoded.getColorModel().getComponentSize(0) > Byte.SIZE) {
                done.add("read at 16 bits");
            }
            if (rows.sawColour()) {
                done.add("converted from colour to grey");
            }
            if (rows.sawTransparency()) {
                done.add("laid over white where it is transparent");
            }
            if (scale != 1) {
                done.add((scale < 1 ? "shrunk" : "enlarged") + " from " + decoded.getWidth() + "×" + decoded.getHeight()
                        + " to " + stored.width() + "×" + stored.height());
            }
            if (header.orientation() != Orientation.UPRIGHT) {
                done.add(header.orientation().words + " as its EXIF tag says");
            }
            return new ImageFile(header.orientation().applyTo(stored), note(file, done));
        });
    }

    private static int scaled(int side, double scale) {
        return (int) Math.max(1, Math.round(side * scale));
    }

    private static List<String> note(Path file, List<String> done) {
        if (done.isEmpty()) {
            return List.of();
        }
        int last = done.size() - 1;
        return List.of(file.getFileName() + " was " + String.join(", ", done.subList(0, last))
                + (last > 0 ? " and " : "") + done.get(last) + ".");
    }

    private static BufferedImage decode(Path file, String format) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        try (FileImageInputStream in = new CancellableInput(file)) {
            reader.setInput(in, true, true);
            BufferedImage image = reader.read(0);
            if (warnings.stream().anyMatch(DAMAGE.asPredicate())) {
                throw new DamagedFileException("its pixel data is cut short or corrupt");
            }
            return image;
        } catch (IIOException e) {
            if (e.getCause() instanceof OutOfMemoryError outOfMemory) {
                throw outOfMemory;
            }
            throw new DamagedFileException("its pixels cannot be decoded");
        } finally {
            reader.dispose();
        }
    }

    private static final class CancellableInput extends FileImageInputStream {
        CancellableInput(Path file) throws IOException {
            super(file.toFile());
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            Cancellation.check();
            return super.read(bytes, offset, length);
        }
    }
}
