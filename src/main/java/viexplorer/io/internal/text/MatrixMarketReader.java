package viexplorer.io.internal.text;

import static viexplorer.base.BadInputException.quote;
import static viexplorer.io.internal.Messages.count;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import viexplorer.base.BadInputException;
import viexplorer.io.internal.Encodings;
import viexplorer.io.internal.InputFile;
import viexplorer.io.internal.MemoryBudget;
import viexplorer.io.internal.ReadResult;
import viexplorer.io.internal.SparseBuilder;
import viexplorer.io.internal.UnusableArrayException;

/** Reads Matrix Market files: the coordinate form as a sparse matrix, and the array form as a dense one. */
public final class MatrixMarketReader {
    private static final Pattern BANNER = Pattern.compile("%%?matrixmarket matrix (coordinate|array) "
            + "(real|double|integer|unsigned-integer|pattern|complex) (general|symmetric|skew-symmetric|hermitian)");
    private static final Pattern WHOLE = Pattern.compile("\\+?\\d{1,18}");

    private final InputFile file;
    private final TextLines lines;
    private final MemoryBudget budget;

    private enum Symmetry {
        GENERAL,
        SYMMETRIC,
        SKEW;

        double mirror(double value) {
            return this == SKEW ? -value : value;
        }
    }

    private MatrixMarketReader(InputFile file, TextLines lines, MemoryBudget budget) {
        this.file = file;
        this.lines = lines;
        this.budget = budget;
    }

    public static void read(ReadResult result) throws IOException {
        InputFile file = result.file();
        try (TextLines lines = new TextLines(file, Encodings.encoding(file.content()))) {
            result.add(result.stem(), new MatrixMarketReader(file, lines, result.budget())::matrix);
        }
    }

    private DMatrix matrix() throws IOException {
        Matcher banner = banner();
        if (banner.group(2).equals("complex")) {
            throw UnusableArrayException.complex();
        }
        Symmetry symmetry = switch (banner.group(3)) {
            case "general" -> Symmetry.GENERAL;
            case "skew-symmetric" -> Symmetry.SKEW;
            default -> Symmetry.SYMMETRIC;
        };
        boolean sparse = banner.group(1).equals("coordinate");
        List<String> size = expect(sparse ? 3 : 2, "the size");
        long rows = whole(size.get(0));
        long columns = whole(size.get(1));
        MemoryBudget.checkShape(rows, columns);
        if (symmetry != Symmetry.GENERAL && rows != columns) {
            throw refusal("gives the size " + rows + "×" + columns + ", but a symmetric matrix is square");
        }
        DMatrix matrix = sparse
                ? sparse(rows, columns, whole(size.get(2)), banner.group(2).equals("pattern"), symmetry)
                : dense((int) rows, (int) columns, symmetry);
        if (!nextCells().isEmpty()) {
            throw refusal("holds more entries than the size line announces");
        }
        return matrix;
    }

    private Matcher banner() throws IOException {
        String line = lines.next();
        while (line != null && (Cells.trim(line).isEmpty() || line.startsWith("```"))) {
            line = lines.next();
        }
        Matcher banner =
                BANNER.matcher(String.join(" ", cells(line == null ? "" : line)).toLowerCase(Locale.ROOT));
        if (!banner.matches()) {
            throw refusal("is not a Matrix Market banner such as \"%%MatrixMarket matrix coordinate real general\"");
        }
        return banner;
    }

    private DMatrixRMaj dense(int rows, int columns, Symmetry symmetry) throws IOException {
        long count = (long) rows * columns;
        checkRoomFor(symmetry == Symmetry.GENERAL ? count : (count - rows) / 2);
        DMatrixRMaj matrix = DMatrixRMaj.wrap(rows, columns, new double[budget.claim(count)]);
        for (int column = 0; column < columns; column++) {
            int firstRow = switch (symmetry) {
                case GENERAL -> 0;
                case SYMMETRIC -> column;
                case SKEW -> column + 1;
            };
            for (int row = firstRow; row < rows; row++) {
                double value = value(expect(1, "an entry").get(0));
                matrix.set(row, column, value);
                if (symmetry != Symmetry.GENERAL) {
                    matrix.set(column, row, symmetry.mirror(value));
                }
            }
        }
        return matrix;
    }

    private DMatrixSparseCSC sparse(long rows, long columns, long entries, boolean pattern, Symmetry symmetry)
            throws IOException {
        checkRoomFor(entries);
        boolean mirrored = symmetry != Symmetry.GENERAL;
        SparseBuilder builder = new SparseBuilder(rows, columns, mirrored ? 2 * entries : entries, budget);
        int triangle = 0;
        for (long entry = 0; entry < entries; entry++) {
            List<String> cells = expect(pattern ? 2 : 3, "an entry");
            int row = index(cells.get(0), rows, "row");
            int column = index(cells.get(1), columns, "column");
            double value = pattern ? 1 : value(cells.get(2));
            builder.add(row, column, value);
            if (mirrored && row != column) {
                if (triangle == Integer.signum(column - row)) {
                    throw refusal("has an entry in the other triangle, but a symmetric file stores only one");
                }
                triangle = Integer.signum(row - column);
                builder.add(/* row= */ column, /* column= */ row, symmetry.mirror(value));
            } else if (symmetry == Symmetry.SKEW && value != 0) {
                throw refusal("has an entry on the diagonal, which is zero in a skew-symmetric matrix");
            }
        }
        return builder.build();
    }

    /** An entry takes at least a digit and a line end. */
    private void checkRoomFor(long entries) throws IOException {
        if (entries > Files.size(file.content()) / 2) {
            throw refusal("announces more entries than the file can hold");
        }
    }

    private List<String> expect(int count, String what) throws IOException {
        List<String> cells = nextCells();
        if (cells.isEmpty()) {
            throw refusal("is the last, but " + what + " should still follow, so the file is cut short");
        }
        if (cells.size() != count) {
            throw refusal("has " + count(cells.size(), "value") + ", but " + what + " takes " + count);
        }
        return cells;
    }

    /** The next line that is not blank or a comment; no cells at the end of the file. */
    private List<String> nextCells() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            List<String> cells = cells(line);
            if (!cells.isEmpty()
                    && !cells.get(0).startsWith("%")
                    && !cells.get(0).startsWith("```")) {
                return cells;
            }
        }
        return List.of();
    }

    private static List<String> cells(String line) {
        return Separator.SPACES.split(line).orElseThrow();
    }

    private int index(String cell, long limit, String axis) {
        long index = whole(cell);
        if (index < 1 || index > limit) {
            throw refusal("names " + axis + " " + index + ", outside 1 to " + limit);
        }
        return (int) index - 1;
    }

    private long whole(String cell) {
        if (!WHOLE.matcher(cell).matches()) {
            throw refusal("holds " + quote(cell) + " where a size or an index belongs");
        }
        return Long.parseLong(cell);
    }

    private double value(String cell) {
        double value = Cells.number(cell);
        if (Double.isNaN(value)) {
            throw refusal("holds " + Cells.describe(cell));
        }
        if (cell.indexOf(',') >= 0) {
            throw refusal("holds " + quote(cell) + ", but Matrix Market numbers have decimal points and no commas");
        }
        return value;
    }

    private BadInputException refusal(String predicate) {
        return new BadInputException("In " + file + ", line " + Math.max(1, lines.number()) + " " + predicate + ".");
    }
}
