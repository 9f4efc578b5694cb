package viexplorer.io.internal;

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
import viexplorer.io.NamedArray;

/** Collects what a reader finds in one file: usable arrays, and the reason for each of the others. */
public final class ReadResult {
    private final Path file;
    private final MemoryBudget budget = new MemoryBudget();
    private final List<NamedArray> arrays = new ArrayList<>();
    private final Map<String, String> refusals = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    @FunctionalInterface
    public interface Item {
        void read() throws IOException;
    }

    public ReadResult(Path file) {
        this.file = file;
    }

    public Path file() {
        return file;
    }

    /** The name of a file's one unnamed array. */
    public String stem() {
        return FileFormat.stem(file);
    }

    public MemoryBudget budget() {
        return budget;
    }

    /** Reads one named thing, and records the reason if it turns out to be unusable. */
    public void visit(String name, Item item) throws IOException {
        Cancellation.check();
        if (!names.add(name)) {
            throw new BadInputException(file + " holds two arrays named " + quote(name) + ".");
        }
        if (names.size() > MemoryBudget.MOST_ITEMS) {
            throw new BadInputException(file + " holds more than the limit of "
                    + Messages.count(MemoryBudget.MOST_ITEMS, "array") + "; save the ones you need on their own.");
        }
        try {
            item.read();
        } catch (UnusableArrayException e) {
            refusals.put(name, quote(name) + " in " + file + " " + e.getMessage() + ".");
        }
    }

    public void add(String name, ReadErrors.Reading<DMatrix> source) throws IOException {
        visit(name, () -> accept(name, source.run()));
    }

    /** Reads an array whose reader words its own refusals, with their places. */
    public void addText(String name, Item item) throws IOException {
        visit(name, () -> {
            try {
                item.read();
            } catch (BadInputException e) {
                refusals.put(name, e.sentence());
            }
        });
    }

    /** Keeps the array of the item that is being visited. */
    public void accept(String name, DMatrix values) {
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

    public int arrayCount() {
        return arrays.size();
    }

    public List<NamedArray> arrays() {
        return List.copyOf(arrays);
    }

    public Map<String, String> refusals() {
        return refusals;
    }

    public List<String> notes() {
        return notes;
    }
}
