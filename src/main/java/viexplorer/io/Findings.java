package viexplorer.io;

import static viexplorer.base.BadInputException.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;

/** Collects what a reader finds in one file: usable arrays, and the reason for each of the others. */
final class Findings {
    private final Path file;
    private final Budget budget = new Budget();
    private final List<NamedArray> arrays = new ArrayList<>();
    private final Map<String, String> refusals = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    @FunctionalInterface
    interface Item {
        void read() throws IOException;
    }

    Findings(Path file) {
        this.file = file;
    }

    Path file() {
        return file;
    }

    /** The name of a file's one unnamed array. */
    String stem() {
        return FileFormat.stem(file);
    }

    Budget budget() {
        return budget;
    }

    /** Reads one named thing, and records the reason if it turns out to be unusable. */
    void visit(String name, Item item) throws IOException {
        Cancellation.check();
        if (!names.add(name)) {
            throw new BadInputException(file + " holds two arrays named " + quote(name) + ".");
        }
        if (names.size() > Budget.MOST_ITEMS) {
            throw new BadInputException(file + " holds more than the limit of "
                    + Sentences.count(Budget.MOST_ITEMS, "array") + "; save the ones you need on their own.");
        }
        try {
            item.read();
        } catch (UnusableArrayException e) {
            refusals.put(name, quote(name) + " in " + file + " " + e.getMessage() + ".");
        }
    }

    void add(String name, Guard.Reading<DMatrix> source) throws IOException {
        visit(name, () -> accept(name, source.run()));
    }

    void addTable(String name, Guard.Reading<Table> source) throws IOException {
        visit(name, () -> {
            try {
                Table table = source.run();
                arrays.add(new NamedArray(name, table.matrix()));
                notes.addAll(table.notes());
            } catch (BadInputException e) {
                refusals.put(name, e.sentence());
            }
        });
    }

    /** Keeps the array of the item that is being visited. */
    void accept(String name, DMatrix values) {
        if (values instanceof DMatrixRMaj dense) {
            for (int i = 0; i < dense.data.length; i++) {
                if (!Double.isFinite(dense.data[i])) {
                    throw notFinite(dense.data[i], i / dense.numCols, i % dense.numCols);
                }
            }
        }
        arrays.add(new NamedArray(name, values));
    }

    static UnusableArrayException notFinite(double value, int row, int column) {
        return new UnusableArrayException(
                "holds " + (Double.isNaN(value) ? "a missing value (NaN)" : "an infinite value") + " at row "
                        + (row + 1) + ", column " + (column + 1));
    }

    int arrayCount() {
        return arrays.size();
    }

    List<NamedArray> arrays() {
        return List.copyOf(arrays);
    }

    Map<String, String> refusals() {
        return refusals;
    }

    List<String> notes() {
        return notes;
    }
}
