package viexplorer.kinds.image.internal.source;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import viexplorer.base.Cancellation;
import viexplorer.io.PngText;
import viexplorer.io.internal.DamagedFileException;
import viexplorer.io.internal.Messages;
import viexplorer.io.internal.UnusableArrayException;

/**
 * What a PNG or JPEG says of itself, found without decoding a pixel.
 *
 * @param format ImageIO's name for it
 */
record ImageHeader(String format, long width, long height, Orientation orientation) {
    /** A phone's largest photographs have about 50 million. */
    static final long MOST_PIXELS = 64_000_000;

    static final int LONGEST_SIDE = 65_500;

    private static final int PNG_SIGNATURE_BYTES = 8;
    private static final int JPEG_START = 0xffd8;
    private static final int JPEG_EXIF = 0xe1;
    private static final int JPEG_SCAN = 0xda;
    private static final byte[] EXIF_PREFIX = "Exif\0\0".getBytes(StandardCharsets.US_ASCII);
    private static final int BLOCK_BYTES = 1 << 16;

    ImageHeader {
        if (width > LONGEST_SIDE || height > LONGEST_SIDE || width * height > MOST_PIXELS) {
            throw new UnusableArrayException("is too large: it claims to be " + width + "×" + height
                    + ", and the limit is " + Messages.count(MOST_PIXELS, "pixel") + " with "
                    + Messages.count(LONGEST_SIDE, "pixel") + " on a side");
        }
    }

    private static boolean isJpeg(Path file) {
        try (DataInputStream in = open(file)) {
            return in.readUnsignedShort() == JPEG_START && in.read() == 0xff;
        } catch (IOException e) {
            return false;
        }
    }

    static ImageHeader read(Path file) throws IOException {
        boolean png = PngText.isPng(file);
        try (DataInputStream in = open(file)) {
            if (!png && !isJpeg(file)) {
                throw new UnusableArrayException(in.read() < 0 ? "is empty" : "is neither a PNG nor a JPEG picture");
            }
            return png ? ofPng(in) : ofJpeg(in);
        }
    }

    private static DataInputStream open(Path file) throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }

    /** Also checks every chunk's checksum, which ImageIO does not. */
    private static ImageHeader ofPng(DataInputStream in) throws IOException {
        in.skipNBytes(PNG_SIGNATURE_BYTES);
        Chunk first = Chunk.read(in);
        if (!first.name.equals("IHDR")) {
            throw new DamagedFileException("it does not start with its size");
        }
        ByteBuffer size = ByteBuffer.wrap(first.opening);
        ImageHeader header = new ImageHeader(
                "png",
                Integer.toUnsignedLong(size.getInt()),
                Integer.toUnsignedLong(size.getInt()),
                Orientation.UPRIGHT);
        for (Chunk chunk = first; !chunk.name.equals("IEND"); chunk = Chunk.read(in)) {
            if (chunk.name.equals("eXIf")) {
                header = new ImageHeader(
                        "png", header.width, header.height, Orientation.ofExif(ByteBuffer.wrap(chunk.opening)));
            }
        }
        return header;
    }

    private static ImageHeader ofJpeg(DataInputStream in) throws IOException {
        in.skipNBytes(Short.BYTES);
        Orientation orientation = Orientation.UPRIGHT;
        long width = 0;
        long height = 0;
        for (int marker = nextMarker(in); marker != JPEG_SCAN; marker = nextMarker(in)) {
            Cancellation.check();
            byte[] segment = new byte[in.readUnsignedShort() - Short.BYTES];
            in.readFully(segment);
            ByteBuffer data = ByteBuffer.wrap(segment);
            int prefix = EXIF_PREFIX.length;
            if (marker == JPEG_EXIF
                    && segment.length > prefix
                    && Arrays.equals(segment, 0, prefix, EXIF_PREFIX, 0, prefix)) {
                orientation = Orientation.ofExif(data.position(prefix).slice());
            } else if (startsFrame(marker)) {
                if (marker > 0xc2 || data.get(0) != Byte.SIZE) {
                    throw new UnusableArrayException(
                            "is a lossless, arithmetic or 12-bit JPEG, which cannot be read; save it as a PNG");
                }
                height = Math.max(height, data.getChar(1));
                width = Math.max(width, data.getChar(3));
            }
        }
        return new ImageHeader("jpeg", width, height, orientation);
    }

    /** Some cameras leave stray bytes between segments. */
    private static int nextMarker(DataInputStream in) throws IOException {
        int last = 0;
        int next = in.readUnsignedByte();
        while (last != 0xff || next == 0xff || next == 0) {
            last = next;
            next = in.readUnsignedByte();
        }
        return next;
    }

    /** The markers from C0 to CF do, but for three that hold tables. */
    private static boolean startsFrame(int marker) {
        return marker >> 4 == 0xc && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
    }

    /** A PNG chunk that passed its checksum, with the opening of its data. */
    private record Chunk(String name, byte[] opening) {
        static Chunk read(DataInputStream in) throws IOException {
            long length = Integer.toUnsignedLong(in.readInt());
            CheckedInputStream checked = new CheckedInputStream(in, new CRC32());
            String name = new String(checked.readNBytes(Integer.BYTES), StandardCharsets.ISO_8859_1);
            byte[] opening = checked.readNBytes((int) Math.min(length, BLOCK_BYTES));
            checked.skipNBytes(length - opening.length);
            Cancellation.check();
            if (in.readInt() != (int) checked.getChecksum().getValue()) {
                throw new DamagedFileException("a part of it fails its checksum");
            }
            return new Chunk(name, opening);
        }
    }
}
