package viexplorer.io;

import static viexplorer.base.BadInputException.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.io.internal.FileFormat;
import viexplorer.io.internal.Messages;
import viexplorer.io.internal.ReadErrors;
import viexplorer.io.internal.ReadResult;
import viexplorer.io.internal.RoleFinder;
import viexplorer.io.internal.matlab.Mat4Reader;
import viexplorer.io.internal.matlab.Mat5Reader;
import viexplorer.io.internal.matlab.Mat73Reader;
import viexplorer.io.internal.numpy.NumpyReader;
import viexplorer.io.internal.text.MatrixMarketReader;
import viexplorer.io.internal.text.TableLayout;
import viexplorer.io.internal.text.TextTable;
import viexplorer.io.internal.text.Workbook;

/** The arrays in a file of any supported format, and the reasons why the rest of it cannot be used. */
public final class ArrayFile {
    private final Path file;
    private final List<NamedArray> arrays;
    private final Map<String, String> refusals;
    private final List<String> notes;

    private ArrayFile(ReadResult result) {
        file = result.file();
        arrays = result.arrays();
        refusals = result.refusals();
        notes = List.copyOf(result.notes());
    }

    /** Refuses a file that has no usable array. */
    public static ArrayFile read(Path file) {
        ArrayFile contents = new ArrayFile(ReadErrors.read(file, () -> find(file)));
        if (contents.arrays.isEmpty()) {
            throw new BadInputException(Messages.firstOf(contents.refusals.values(), file + " holds no arrays."));
        }
        return contents;
    }

    public List<NamedArray> arrays() {
        return arrays;
    }

    /** A sentence for each thing in the file that is no usable array. */
    public List<String> skipped() {
        return Stream.concat(refusals.values().stream(), notes.stream()).toList();
    }

    /** A sentence for each thing that was left out of a usable array, or assumed in reading it. */
    public List<String> notes() {
        return notes;
    }

    public NamedArray array(String name) {
        return arrays.stream()
                .filter(array -> array.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(refusals.getOrDefault(
                        name, file + " has no array named " + quote(name) + "; it has " + names() + ".")));
    }

    /** The likeliest array for a role, by name and shape, for a user to confirm. */
    public Optional<NamedArray> guess(Role role) {
        return guess(arrays, role);
    }

    /** The same guess among arrays from several files. */
    public static Optional<NamedArray> guess(List<NamedArray> arrays, Role role) {
        return new RoleFinder(arrays).guess(role);
    }

    /** The array for a role where there is no doubt: the only one, or the one whose name says so. */
    public NamedArray pick(Role role) {
        Optional<NamedArray> named = new RoleFinder(arrays).named(role);
        // The array that was meant may be an unusable one, and another must not stand in for it.
        int rank = named.map(array -> RoleFinder.rank(role, array.name())).orElse(RoleFinder.UNRANKED);
        refusals.forEach((name, reason) -> {
            if (RoleFinder.rank(role, name) < rank) {
                throw new BadInputException(reason);
            }
        });
        if (arrays.size() == 1) {
            return arrays.get(0);
        }
        return named.orElseThrow(() -> new BadInputException(
                file + " holds several arrays, so write " + file + "#NAME with one of " + names() + "."));
    }

    private String names() {
        return Messages.list(arrays.stream().map(NamedArray::name).toList());
    }

    private static ReadResult find(Path file) throws IOException {
        ReadResult result = new ReadResult(file);
        switch (FileFormat.of(file)) {
            case TEXT ->
                result.addText(
                        result.stem(),
                        () -> TextTable.read(file, TableLayout.Header.OPTIONAL, result.budget())
                                .addTo(result, result.stem()));
            case XLSX -> Workbook.findArrays(result);
            case MATRIX_MARKET -> MatrixMarketReader.read(result);
            case MAT_4 -> Mat4Reader.read(result);
            case MAT_5 -> Mat5Reader.read(result);
            case MAT_73 -> Mat73Reader.read(result);
            case NPY -> NumpyReader.readNpy(result);
            case NPZ -> NumpyReader.readNpz(result);
        }
        return result;
    }
}
