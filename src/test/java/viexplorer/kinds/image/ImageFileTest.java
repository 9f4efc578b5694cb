package viexplorer.kinds.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static viexplorer.Refusals.assertOneSentence;
import static viexplorer.Refusals.assertRefused;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.kinds.image.internal.source.ImageFile;

class ImageFileTest {
    /** Where a PNG's first chunk ends. */
    private static final int AFTER_HEADER = 33;

    @TempDir
    Path folder;

    @Test
    void greyValuesAreReadAsStoredWithAllSixteenBits() throws IOException {
        ImageFile eight = read(encoded(grey(BufferedImage.TYPE_BYTE_GRAY, 3, 0, 51, 255), "png"));
        assertThat(eight.image().values()).containsExactly(0, 0.2, 1);
        assertThat(eight.notes()).isEmpty();
        ImageFile sixteen = read(encoded(grey(BufferedImage.TYPE_USHORT_GRAY, 2, 1, 40_000), "png"));
        assertThat(sixteen.image().values()).containsExactly(1 / 65535.0, 40_000 / 65535.0);
        assertThat(sixteen.notes()).containsExactly("picture was read at 16 bits.");
        assertThat(read(encoded(grey(BufferedImage.TYPE_BYTE_BINARY, 2, 0, 1), "png"))
                        .image()
                        .values())
                .containsExactly(0, 1);
    }

    @Test
    void colourBecomesLumaOverWhite() throws IOException {
        BufferedImage image = new BufferedImage(4, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 4, 1, new int[] {0xffff0000, 0xff00ff00, 0x00000000, 0x33000000}, 0, 4);
        ImageFile read = read(encoded(image, "png"));
        assertThat(read.image().values()).containsExactly(new double[] {0.299, 0.587, 1, 0.8}, within(1e-12));
        assertThat(read.notes())
                .containsExactly(
                        "picture was converted from colour to grey and laid over white where it is transparent.");
    }

    @Test
    void aPictureShrinksByMeansKeepsItsShapeAndGrowsOnlyWhenAsked() throws IOException {
        Path file = write(encoded(grey(BufferedImage.TYPE_BYTE_GRAY, 3, 0, 51, 255, 102, 102, 102), "png"));
        ImageFile shrunk = ImageFile.read(file, 2, false);
        assertThat(shrunk.image().values())
                .containsExactly(new double[] {(0.1 / 1.5 + 0.4) / 2, (1.1 / 1.5 + 0.4) / 2}, within(1e-12));
        assertThat(shrunk.notes()).containsExactly("picture was shrunk from 3×2 to 2×1.");
        assertThat(ImageFile.read(file, 6, false).image().values()).hasSize(6);
        assertThat(ImageFile.read(file, 6, true).image().values()).hasSize(24).startsWith(0, 0, 0.2, 0.2, 1, 1, 0, 0);
    }

    /** The stored rows are 1 2 3 and 4 5 6. */
    @ParameterizedTest
    @CsvSource({
        "1, 3, 1 2 3 4 5 6",
        "2, 3, 3 2 1 6 5 4",
        "3, 3, 6 5 4 3 2 1",
        "4, 3, 4 5 6 1 2 3",
        "5, 2, 1 4 2 5 3 6",
        "6, 2, 4 1 5 2 6 3",
        "7, 2, 6 3 5 2 4 1",
        "8, 2, 3 6 2 5 1 4",
        "9, 3, 1 2 3 4 5 6"
    })
    void theExifTagStandsAPictureUpright(int tag, int width, String upright) throws IOException {
        BufferedImage stored = grey(BufferedImage.TYPE_BYTE_GRAY, 3, 40, 80, 120, 160, 200, 240);
        byte[] tiff = tiff(tag, ByteOrder.BIG_ENDIAN);
        byte[] segment = ByteBuffer.allocate(10 + tiff.length)
                .putShort((short) 0xffe1)
                .putShort((short) (8 + tiff.length))
                .put("Exif\0\0".getBytes(StandardCharsets.US_ASCII))
                .put(tiff)
                .array();
        for (byte[] bytes : List.of(
                spliced(encoded(stored, "jpeg"), 2, 2, segment),
                spliced(
                        encoded(stored, "png"),
                        AFTER_HEADER,
                        AFTER_HEADER,
                        chunk("eXIf", tiff(tag, ByteOrder.LITTLE_ENDIAN))))) {
            ImageFile read = read(bytes);
            assertThat(read.image().width()).isEqualTo(width);
            assertThat(Arrays.stream(read.image().values())
                            .map(value -> Math.rint(value * 255 / 40))
                            .toArray())
                    .isEqualTo(Numbers.parseAll(upright));
            assertThat(String.join("", read.notes()).contains("EXIF")).isEqualTo(tag > 1 && tag < 9);
        }
    }

    @Test
    void aClaimedSizeIsRefusedBeforeDecoding() throws IOException {
        byte[] png = encoded(speckled(), "png");
        for (int side : new int[] {9000, Integer.MAX_VALUE, -1}) {
            byte[] header = ByteBuffer.wrap(Arrays.copyOfRange(png, 16, 29))
                    .putInt(side)
                    .putInt(side)
                    .array();
            assertRefused(
                    () -> read(spliced(png, 8, AFTER_HEADER, chunk("IHDR", header))),
                    "is too large",
                    "64,000,000 pixels");
        }
        byte[] jpeg = encoded(speckled(), "jpeg");
        int frame = new String(jpeg, StandardCharsets.ISO_8859_1).indexOf("\u00ff\u00c0");
        ByteBuffer.wrap(jpeg).putChar(frame + 5, (char) 60_000).putChar(frame + 7, (char) 50_000);
        assertRefused(() -> read(jpeg), "claims to be 50000×60000");
    }

    @Test
    void otherFilesAreNamedForWhatTheyAre() {
        assertRefused(() -> read(new byte[0]), "is empty");
        assertRefused(() -> read(encoded(speckled(), "gif")), "neither a PNG nor a JPEG");
        assertRefused(() -> ImageFile.read(folder, 8, false), "folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void aDamagedFileGetsOneSentence(String format) throws IOException {
        byte[] whole = encoded(speckled(), format);
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            assertRefused(() -> read(Arrays.copyOf(whole, 8 + random.nextInt(whole.length - 12))), "is damaged");
            byte[] changed = whole.clone();
            int place = random.nextInt(whole.length);
            changed[place] = (byte) (changed[place] ^ (1 << random.nextInt(8)));
            try {
                assertThat(Arrays.stream(read(changed).image().values()))
                        .allMatch(value -> value >= 0 && value < 1 + 1e-9);
                assertThat(format).as("only a JPEG has no checksum").isEqualTo("jpeg");
            } catch (BadInputException refusal) {
                assertOneSentence(refusal.sentence());
            }
        }
    }

    private ImageFile read(byte[] bytes) throws IOException {
        return ImageFile.read(write(bytes), 256, false);
    }

    private Path write(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("picture"), bytes);
    }

    private static BufferedImage grey(int type, int width, int... samples) {
        BufferedImage image = new BufferedImage(width, samples.length / width, type);
        image.getRaster().setPixels(0, 0, width, image.getHeight(), samples);
        return image;
    }

    private static BufferedImage speckled() {
        BufferedImage image = new BufferedImage(40, 24, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 40, 24, new Random(1).ints(40 * 24).toArray(), 0, 40);
        return image;
    }

    private static byte[] encoded(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        assertThat(ImageIO.write(image, format, bytes)).isTrue();
        return bytes.toByteArray();
    }

    /** An EXIF block whose one entry is the orientation. */
    private static byte[] tiff(int orientation, ByteOrder order) {
        return ByteBuffer.allocate(26)
                .order(order)
                .putShort((short) (order.equals(ByteOrder.BIG_ENDIAN) ? 0x4d4d : 0x4949))
                .putShort((short) 42)
                .putInt(8)
                .putShort((short) 1)
                .putShort((short) 0x112)
                .putShort((short) 3)
                .putInt(1)
                .putShort((short) orientation)
                .array();
    }

    private static byte[] chunk(String name, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(name.getBytes(StandardCharsets.US_ASCII))
                .put(data);
        CRC32 check = new CRC32();
        check.update(chunk.array(), 4, 4 + data.length);
        return chunk.putInt((int) check.getValue()).array();
    }

    private static byte[] spliced(byte[] bytes, int from, int to, byte[] part) {
        return ByteBuffer.allocate(bytes.length - (to - from) + part.length)
                .put(bytes, 0, from)
                .put(part)
                .put(bytes, to, bytes.length - to)
                .array();
    }
}
