package viexplorer.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.DatasetCreationOptions;
import io.jhdf.api.WritableDataset;
import io.jhdf.api.WritableGroup;
import io.jhdf.checksum.ChecksumUtils;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** MATLAB files of each version, with the values of {@link Fixtures#VALUES}. */
final class MatFixtures {
    static final int VERSION_5_HEADER = 128;
    static final int VERSION_73_HEADER = 512;

    private MatFixtures() {}

    /** {@code kind} is 0 for dense, 1 for text and 2 for sparse. */
    static byte[] version4(ByteOrder order, String name, int kind, int rows, int columns, double... byColumn) {
        ByteBuffer header = ByteBuffer.allocate(20).order(order);
        header.asIntBuffer().put(new int[] {
            kind + (order.equals(ByteOrder.BIG_ENDIAN) ? 1000 : 0), rows, columns, 0, name.length() + 1
        });
        return Fixtures.join(header.array(), (name + "\0").getBytes(UTF_8), Fixtures.doubles(order, byColumn));
    }

    /** Text {@code note}, dense {@code A} and sparse {@code S}. */
    static byte[] version4(ByteOrder order) {
        return Fixtures.join(
                version4(order, "note", 1, 1, 2, 'h', 'i'),
                version4(order, "A", 0, 2, 3, Fixtures.BY_COLUMN),
                version4(order, "S", 2, 6, 3, 1, 2, 2, 1, 2, 2, 1, 1, 2, 3, 3, 3, 1, 4.5, 5, -3, 6, 0));
    }

    private static Matrix dense() {
        Matrix matrix = Mat5.newMatrix(2, 3);
        for (int i = 0; i < Fixtures.BY_COLUMN.length; i++) {
            matrix.setDouble(i % 2, i / 2, Fixtures.BY_COLUMN[i]);
        }
        return matrix;
    }

    /** Dense {@code A}, sparse {@code S}, text {@code note} and a struct {@code problem}. */
    static byte[] version5(boolean compressed, ByteOrder order) throws IOException {
        MatFile variables = Mat5.newMatFile()
                .addArray("A", dense())
                .addArray("note", Mat5.newString("hello"))
                .addArray(
                        "problem",
                        Mat5.newStruct()
                                .set("title", Mat5.newString("a test"))
                                .set("inner", Mat5.newStruct().set("M", dense())));
        return Fixtures.join(written(variables, compressed, order), sparse(order));
    }

    /** The library cannot create a sparse matrix, so its elements are spelled out: type, length and data. */
    private static byte[] sparse(ByteOrder order) {
        int[][] elements = {
            {6, 8, 5, 5},
            {5, 8, 2, 3},
            {1, 1, order.equals(ByteOrder.BIG_ENDIAN) ? 'S' << 24 : 'S', 0},
            {5, 20, 0, 1, 1, 0, 1, 0},
            {5, 16, 0, 2, 3, 5},
            {9, 40}
        };
        int[] words = Arrays.stream(elements).flatMapToInt(Arrays::stream).toArray();
        byte[] values = Fixtures.doubles(order, 1, 4.5, 5, -3, 6);
        ByteBuffer bytes =
                ByteBuffer.allocate(Integer.BYTES * (2 + words.length)).order(order);
        bytes.asIntBuffer()
                .put(14)
                .put(Integer.BYTES * words.length + values.length)
                .put(words);
        return Fixtures.join(bytes.array(), values);
    }

    private static byte[] written(MatFile variables, boolean compressed, ByteOrder order) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        try (Sink sink = Sinks.wrap(buffer).order(order)) {
            Mat5.newWriter(sink).setDeflateLevel(compressed ? 6 : 0).writeMat(variables);
            byte[] bytes = Arrays.copyOf(buffer.array(), (int) sink.position());
            // The writer's own description holds the date.
            System.arraycopy(description("5.0"), 0, bytes, 0, description("5.0").length);
            return bytes;
        }
    }

    static byte[] version5(MatFile variables) throws IOException {
        return written(variables, false, ByteOrder.LITTLE_ENDIAN);
    }

    /** The same variables as in version 5, and {@code packed} in compressed chunks that overhang its edges. */
    static byte[] version73(Path folder) throws IOException {
        return version73(folder, root -> {
            double[][] transposed = {{1, 4.5}, {0, 5}, {-3, 6}};
            dataset(root, "A", "double", transposed);
            dataset(root, "note", "char", new short[][] {{'h'}, {'i'}});
            root.putDataset(
                            "packed",
                            transposed,
                            DatasetCreationOptions.builder()
                                    .chunkDimensions(2, 1)
                                    .shuffle()
                                    .deflate()
                                    .build())
                    .putAttribute("MATLAB_class", "double");
            WritableGroup sparse = group(root, "S", "double");
            sparse.putAttribute("MATLAB_sparse", 2L);
            sparse.putDataset("data", new double[] {1, 4.5, 5, -3, 6});
            sparse.putDataset("ir", new long[] {0, 1, 1, 0, 1});
            sparse.putDataset("jc", new long[] {0, 2, 3, 5});
            dataset(group(group(root, "problem", "struct"), "inner", "struct"), "M", "double", transposed);
        });
    }

    /** jhdf writes plain HDF5, which is then moved behind MATLAB's header. */
    static byte[] version73(Path folder, Consumer<WritableGroup> contents) throws IOException {
        Path plain = folder.resolve("plain.h5");
        try (WritableHdfFile hdf = HdfFile.write(plain)) {
            contents.accept(hdf);
        }
        byte[] hdf = Files.readAllBytes(plain);
        Files.delete(plain);
        int baseAddress = 12;
        int checksum = 44;
        Fixtures.littleEndian(hdf).putLong(baseAddress, VERSION_73_HEADER);
        Fixtures.littleEndian(hdf).putInt(checksum, ChecksumUtils.checksum(Arrays.copyOf(hdf, checksum)));
        byte[] header = Fixtures.join(description("7.3"), new byte[8], "\0\2IM".getBytes(UTF_8));
        return Fixtures.join(Arrays.copyOf(header, VERSION_73_HEADER), hdf);
    }

    static WritableDataset dataset(WritableGroup parent, String name, String matlabClass, Object values) {
        WritableDataset dataset = parent.putDataset(name, values);
        dataset.putAttribute("MATLAB_class", matlabClass);
        return dataset;
    }

    static WritableGroup group(WritableGroup parent, String name, String matlabClass) {
        WritableGroup group = parent.putGroup(name);
        group.putAttribute("MATLAB_class", matlabClass);
        return group;
    }

    private static byte[] description(String version) {
        return "%-116s".formatted("MATLAB " + version + " MAT-file").getBytes(UTF_8);
    }
}
