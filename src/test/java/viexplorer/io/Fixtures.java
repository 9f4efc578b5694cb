package viexplorer.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small files in each format, built from the formats' specifications. */
final class Fixtures {
    /** Not square and with a zero, so that a transposed or misplaced read shows. */
    static final double[][] VALUES = {{1, 0, -3}, {4.5, 5, 6}};

    static final double[] BY_ROW = {1, 0, -3, 4.5, 5, 6};
    static final double[] BY_COLUMN = {1, 4.5, 0, 5, -3, 6};

    private Fixtures() {}

    static Path write(Path file, String text) {
        return write(file, text.getBytes(UTF_8));
    }

    static Path write(Path file, byte[] bytes) {
        try {
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] join(byte[]... pieces) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(pieces).forEach(all::writeBytes);
        return all.toByteArray();
    }

    static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static byte[] doubles(ByteOrder order, double... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length).order(order);
        bytes.asDoubleBuffer().put(values);
        return bytes.array();
    }

    static byte[] npy(String type, boolean fortranOrder, String shape, byte[] data) {
        String header = "{'descr': %s, 'fortran_order': %s, 'shape': (%s), }\n"
                .formatted(type.startsWith("[") ? type : "'" + type + "'", fortranOrder ? "True" : "False", shape);
        return join(("\223NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(ISO_8859_1), data);
    }

    static byte[] npy(String shape, double... values) {
        return npy("<f8", false, shape, doubles(ByteOrder.LITTLE_ENDIAN, values));
    }

    static byte[] npyVector(double... values) {
        return npy(values.length + ",", values);
    }

    /** The parts that scipy.sparse.save_npz writes for {@link #VALUES}. */
    static Map<String, byte[]> scipyParts(String layout) {
        Map<String, byte[]> parts = new TreeMap<>(
                switch (layout) {
                    case "csr" -> compressed(npyVector(1, -3, 4.5, 5, 6), npyVector(0, 2, 0, 1, 2), npyVector(0, 2, 5));
                    case "csc" ->
                        compressed(npyVector(4.5, 1, 5, -3, 6), npyVector(1, 0, 1, 0, 1), npyVector(0, 2, 3, 5));
                    case "bsr" -> compressed(npy("3, 2, 1", BY_COLUMN), npyVector(0, 1, 2), npyVector(0, 3));
                    case "dia" ->
                        Map.of(
                                "data.npy",
                                npy("4, 3", 4.5, 9, 9, 1, 5, 9, 9, 0, 6, 9, 9, -3),
                                "offsets.npy",
                                npyVector(-1, 0, 1, 2));
                    default ->
                        Map.of(
                                "data.npy",
                                npyVector(2, 1, -3, 4.5, 5, 4),
                                "row.npy",
                                npyVector(1, 0, 0, 1, 1, 1),
                                "col.npy",
                                npyVector(2, 0, 2, 0, 1, 2));
                });
        parts.put("format.npy", npy("|S3", false, "", layout.getBytes(UTF_8)));
        parts.put("shape.npy", npyVector(2, 3));
        return parts;
    }

    private static Map<String, byte[]> compressed(byte[] data, byte[] indices, byte[] starts) {
        return Map.of("data.npy", data, "indices.npy", indices, "indptr.npy", starts);
    }

    static byte[] zip(Map<String, byte[]> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (var part : new TreeMap<>(parts).entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                // A fixed time keeps the bytes, and so the seeded mutations, the same on every run.
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Changes the unpacked size that an archive's directory states for a part. */
    static byte[] claiming(byte[] zip, String part, int size) {
        int sizeBeforeName = 22;
        littleEndian(zip).putInt(new String(zip, ISO_8859_1).lastIndexOf(part) - sizeBeforeName, size);
        return zip;
    }
}
