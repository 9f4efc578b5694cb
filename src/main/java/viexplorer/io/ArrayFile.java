package viexplorer.io;

import static viexplorer.base.BadInputException.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.io.internal.FileFormat;
import viexplorer.io.internal.InputFile;
import viexplorer.io.internal.MemoryBudget;
import viexplorer.io.internal.Messages;
import viexplorer.io.internal.ReadResult;
import viexplorer.io.internal.RoleFinder;
import viexplorer.io.internal.matlab.Mat4Reader;
import viexplorer.io.internal.matlab.Mat5Reader;
import viexplorer.io.internal.matlab.Mat73Reader;
import viexplorer.io.internal.numpy.NumpyReader;
import viexplorer.io.internal.text.LibsvmReader;
import viexplorer.io.internal.text.MatrixMarketReader;
import viexplorer.io.internal.text.TextTable;
import viexplorer.io.internal.text.Workbook;

/** The arrays in a file of any supported format, and the reasons why the rest of it cannot be used. */
public final class ArrayFile {
    private final Path file;
    private final List<NamedArray> arrays;
    private final Map<String, String> refusals;
    private final Set<String> withBadValues;
    private final List<String> notes;

    private ArrayFile(ReadResult result) {
        file = result.file().path();
        withBadValues = result.withBadValues();
        arrays = result.arrays();
        refusals = result.refusals();
        notes = List.copyOf(result.notes());
    }

    /** Refuses a file that has no usable array. */
    public static ArrayFile read(Path file) {
        return read(file, RoleFinder::namesAnyRole);
    }

    /** The {@code wanted} arrays come first where there is not room for all. */
    static ArrayFile read(Path file, Predicate<String> wanted) {
        ArrayFile contents = new ArrayFile(
                InputFile.read(file, input -> ReadResult.of(input, new MemoryBudget(), wanted, ArrayFile::find)));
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

    /** The names of the things in the file that are no usable arrays. */
    public List<String> unusable() {
        return List.copyOf(refusals.keySet());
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
        return new RoleFinder(arrays, refusals.keySet()).guess(role);
    }

    /** The same guess among arrays from several files. */
    public static Optional<NamedArray> guess(List<NamedArray> arrays, Role role) {
        return new RoleFinder(arrays, List.of()).guess(role);
    }

    /** The array for a role where there is no doubt: the only one, or the one whose name says so. */
    public NamedArray pick(Role role) {
        RoleFinder finder = new RoleFinder(arrays, refusals.keySet());
        Optional<NamedArray> named = finder.named(role);
        // The array that was meant may be an unusable one, and another must not stand in for it.
        Optional<String> meant = finder.unusableFor(role)
                .or(() -> refusals.keySet().stream()
                        .filter(name -> named.isEmpty() && arrays.size() == 1 && withBadValues.contains(name))
                        .findFirst());
        if (meant.isPresent()) {
            String reason = Objects.requireNonNull(refusals.get(meant.get()));
            throw new BadInputException(reason.replaceFirst("\\.$", "") + "; to use another array, write " + file
                    + "#NAME with one of " + names() + ".");
        }
        if (arrays.size() == 1) {
            return arrays.get(0);
        }
        return named.orElseThrow(() -> new BadInputException(
                file + " holds several arrays, so write " + file + "#NAME with one of " + names() + "."));
    }

    private String names() {
        return Messages.list(arrays.stream().map(NamedArray::name).toList());
    }

    private static void find(ReadResult result) throws IOException {
        switch (FileFormat.of(result.file())) {
            case TEXT -> {
                if (LibsvmReader.recognises(result.file())) {
                    LibsvmReader.read(result);
                } else {
                    TextTable.findArray(result);
                }
            }
            case XLSX -> Workbook.findArrays(result);
            case MATRIX_MARKET -> MatrixMarketReader.read(result);
            case MAT_4 -> Mat4Reader.read(result);
            case MAT_5 -> Mat5Reader.read(result);
            case MAT_73 -> Mat73Reader.read(result);
            case NPY -> NumpyReader.readNpy(result);
            case NPZ -> NumpyReader.readNpz(result);
        }
    }
}
