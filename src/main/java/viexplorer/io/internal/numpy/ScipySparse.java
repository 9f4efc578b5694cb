package viexplorer.io.internal.numpy;

import static viexplorer.base.BadInputException.quote;

import java.io.IOException;
import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import viexplorer.io.internal.Archive;
import viexplorer.io.internal.DamagedFileException;
import viexplorer.io.internal.MemoryBudget;
import viexplorer.io.internal.SparseBuilder;
import viexplorer.io.internal.UnusableArrayException;

/** The matrix in an archive written by scipy.sparse.save_npz, in any of its five layouts. */
final class ScipySparse {
    private final Archive archive;
    private final MemoryBudget budget;
    private final long rows;
    private final long columns;
    private final boolean oneAxis;
    private final Part data;

    private record Part(long[] shape, boolean byColumn, double[] values) {
        /** The value at an index along each axis. */
        double at(int... indices) {
            long offset = 0;
            for (int i = 0; i < shape.length; i++) {
                int axis = byColumn ? shape.length - 1 - i : i;
                offset = offset * shape[axis] + indices[axis];
            }
            return values[(int) offset];
        }
    }

    ScipySparse(Archive archive, MemoryBudget budget) throws IOException {
        this.archive = archive;
        this.budget = budget;
        double[] shape = part("shape").values();
        if (shape.length == 0 || shape.length > 2) {
            throw UnusableArrayException.axes(shape.length);
        }
        oneAxis = shape.length == 1;
        rows = (long) shape[0];
        columns = oneAxis ? 1 : (long) shape[1];
        MemoryBudget.checkShape(rows, columns);
        data = part("data");
    }

    /** The layout's name, or nothing if the archive holds ordinary arrays. */
    static String layout(Archive archive) throws IOException {
        if (!archive.has("format.npy") || !archive.has("shape.npy") || !archive.has("data.npy")) {
            return "";
        }
        return archive.read("format.npy", in -> new NpyArray(in).word());
    }

    DMatrixSparseCSC read(String layout) throws IOException {
        SparseBuilder builder = new SparseBuilder(rows, columns, data.values().length, budget);
        switch (layout) {
            case "csr" -> addCompressed(builder, !oneAxis);
            case "csc" -> addCompressed(builder, false);
            case "coo" -> addCoordinates(builder);
            case "dia" -> addDiagonals(builder);
            case "bsr" -> addBlocks(builder);
            default -> throw new UnusableArrayException("has the unknown sparse layout " + quote(layout));
        }
        return builder.build();
    }

    private void addCompressed(SparseBuilder builder, boolean byRow) throws IOException {
        double[] indices = part("indices").values();
        double[] values = data.values();
        require(indices.length == values.length);
        SparseBuilder.walk(
                part("indptr").values(),
                byRow ? rows : columns,
                values.length,
                (line, entry) ->
                        builder.add(byRow ? line : indices[entry], byRow ? indices[entry] : line, values[entry]));
    }

    private void addCoordinates(SparseBuilder builder) throws IOException {
        double[] values = data.values();
        if (archive.has("coords.npy")) {
            Part coordinates = part("coords");
            require(Arrays.equals(coordinates.shape(), new long[] {oneAxis ? 1 : 2, values.length}));
            for (int entry = 0; entry < values.length; entry++) {
                builder.add(coordinates.at(0, entry), oneAxis ? 0 : coordinates.at(1, entry), values[entry]);
            }
            return;
        }
        double[] row = part("row").values();
        double[] column = part("col").values();
        require(row.length == values.length && column.length == values.length);
        for (int entry = 0; entry < values.length; entry++) {
            builder.add(row[entry], column[entry], values[entry]);
        }
    }

    private void addDiagonals(SparseBuilder builder) throws IOException {
        double[] offsets = part("offsets").values();
        require(data.shape().length == 2 && data.shape()[0] == offsets.length);
        for (int diagonal = 0; diagonal < offsets.length; diagonal++) {
            for (int column = 0; column < Math.min(columns, data.shape()[1]); column++) {
                double row = column - offsets[diagonal];
                if (row >= 0 && row < (double) rows) {
                    builder.add(row, column, data.at(diagonal, column));
                }
            }
        }
    }

    private void addBlocks(SparseBuilder builder) throws IOException {
        double[] indices = part("indices").values();
        long[] shape = data.shape();
        require(shape.length == 3 && shape[0] == indices.length && shape[1] > 0 && shape[2] > 0);
        int height = Math.toIntExact(shape[1]);
        int width = Math.toIntExact(shape[2]);
        SparseBuilder.walk(part("indptr").values(), rows / height, indices.length, (blockRow, block) -> {
            for (int i = 0; i < height; i++) {
                for (int j = 0; j < width; j++) {
                    builder.add((double) blockRow * height + i, indices[block] * width + j, data.at(block, i, j));
                }
            }
        });
    }

    private Part part(String name) throws IOException {
        return archive.read(name + ".npy", in -> {
            NpyArray array = new NpyArray(in);
            return new Part(array.shape(), array.isByColumn(), array.numbers(budget));
        });
    }

    private static void require(boolean consistent) throws DamagedFileException {
        if (!consistent) {
            throw SparseBuilder.inconsistent();
        }
    }
}
