package viexplorer.io.internal;

import static viexplorer.base.BadInputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.io.NamedArray;

/** Collects what a reader finds in one file: usable arrays, and the reason for each of the others. */
public final class ReadResult {
    private final InputFile file;
    private final MemoryBudget budget;
    private final Predicate<String> favoured;
    private final List<NamedArray> arrays = new ArrayList<>();
    private final Map<String, String> refusals = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> withBadValues = new HashSet<>();
    private int visits;

    @FunctionalInterface
    public interface Item {
        void read() throws IOException;
    }

    @FunctionalInterface
    public interface Reader {
        void read(ReadResult result) throws IOException;
    }

    private ReadResult(InputFile file, MemoryBudget budget, Predicate<String> favoured) {
        this.file = file;
        this.budget = budget;
        this.favoured = favoured;
    }

    /** Reads everything. If that crowds out an array that is {@code wanted}, reads again without the large others. */
    public static ReadResult of(InputFile file, MemoryBudget budget, Predicate<String> wanted, Reader reader)
            throws IOException {
        ReadResult result = new ReadResult(file, budget, any -> true);
        reader.read(result);
        if (budget.wasExceeded() && result.refusals.keySet().stream().anyMatch(wanted)) {
            result = new ReadResult(file, budget.renewed(), wanted);
            reader.read(result);
        }
        return result;
    }

    public InputFile file() {
        return file;
    }

    /** The name of a file's one unnamed array. */
    public String stem() {
        return file.stem();
    }

    public MemoryBudget budget() {
        return budget;
    }

    /** Reads one named thing, and records the reason if it turns out to be unusable. */
    public void visit(String name, Item item) throws IOException {
        Cancellation.check();
        if (++visits > MemoryBudget.MOST_ITEMS) {
            throw new BadInputException(file + " holds more than the limit of "
                    + Messages.count(MemoryBudget.MOST_ITEMS, "array") + "; save the ones you need on their own.");
        }
        if (!names.add(name)) {
            // Nothing tells which of the two is meant, but the file's other arrays are not in doubt.
            arrays.removeIf(array -> array.name().equals(name) || array.name().startsWith(name + "."));
            refusals.put(name, file + " holds two arrays named " + quote(name) + ".");
            return;
        }
        budget.setSparing(!favoured.test(name));
        try {
            item.read();
        } catch (UnusableArrayException e) {
            refusals.put(name, quote(name) + " in " + file + " " + e.getMessage() + ".");
            if (e.hasBadValues()) {
                withBadValues.add(name);
            }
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
                    throw UnusableArrayException.notFinite(dense.data[i], i / dense.numCols, i % dense.numCols);
                }
            }
        }
        arrays.add(new NamedArray(name, values));
    }

    /** The arrays that are refused only for being complex or not finite. */
    public Set<String> withBadValues() {
        return withBadValues;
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
