package viexplorer.io;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import viexplorer.base.BadInputException;

/** Reads a text chunk from a PNG without decoding its pixels, and without inflating anything. */
public final class PngText {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

    private PngText() {}

    public static boolean isPng(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
        } catch (IOException e) {
            return false;
        }
    }

    /** The text of the uncompressed iTXt chunk with this keyword. */
    public static Optional<String> read(Path file, String keyword, int mostBytes) {
        // After the keyword come its end, two bytes that say "not compressed", and an empty language and translation.
        String lead = keyword + "\0\0\0\0\0";
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            in.skipNBytes(SIGNATURE.length);
            while (true) {
                long length = Integer.toUnsignedLong(in.readInt());
                byte[] type = in.readNBytes(4);
                String name = new String(type, StandardCharsets.ISO_8859_1);
                if (name.equals("IEND")) {
                    return Optional.empty();
                }
                if (!name.equals("iTXt") || length > mostBytes) {
                    in.skipNBytes(length + Integer.BYTES);
                    continue;
                }
                byte[] data = in.readNBytes((int) length);
                CRC32 check = new CRC32();
                check.update(type);
                check.update(data);
                if (in.readInt() != (int) check.getValue()) {
                    throw new BadInputException(file + " is a damaged picture: its text fails its checksum.");
                }
                String text = new String(data, StandardCharsets.UTF_8);
                if (text.startsWith(lead)) {
                    return Optional.of(text.substring(lead.length()));
                }
            }
        } catch (EOFException e) {
            throw new BadInputException(file + " is a damaged picture: it breaks off.", e);
        } catch (IOException e) {
            throw BadInputException.ofFile("read", file, e);
        }
    }
}
