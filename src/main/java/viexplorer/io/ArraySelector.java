package viexplorer.io;

import static viexplorer.base.BadInputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import viexplorer.base.BadInputException;
import viexplorer.io.ArrayReference.Selection;
import viexplorer.io.internal.Messages;

/** Finds what a reference means: an array by its name or its role, or one column of a table. */
record ArraySelector(ArrayReference reference, Role role) {
    Selection select() {
        Selection whole;
        try {
            whole = array();
        } catch (BadInputException refusal) {
            return column(false).orElseThrow(() -> refusal);
        }
        return whole.array().isVector() ? whole : column(true).orElse(whole);
    }

    private Selection array() {
        String name = reference.name();
        if (!name.isEmpty()) {
            ArrayFile contents = ArrayFile.read(reference.file(), name::equals);
            return new Selection(contents.array(name), contents.notes());
        }
        ArrayFile contents = ArrayFile.read(reference.file());
        NamedArray array = contents.pick(role);
        List<String> notes = new ArrayList<>(contents.notes());
        if (contents.arrays().size() + contents.unusable().size() > 1) {
            notes.add(
                    0,
                    "In " + reference + ", " + quote(array.name()) + " (" + array.rows() + "×" + array.columns()
                            + ") was taken as " + purpose() + ".");
        }
        return new Selection(array, notes);
    }

    /** Empty where no column can be meant. A column of one sheet among several is {@code SHEET#COLUMN}. */
    private Optional<Selection> column(boolean namesArray) {
        if (role == Role.MATRIX) {
            return Optional.empty();
        }
        String name = reference.name();
        int mark = name.indexOf('#');
        Optional<DataTable> ofSheet = mark > 0 ? table(name.substring(0, mark)) : Optional.empty();
        if (ofSheet.isPresent()) {
            return Optional.of(column(ofSheet.get(), name.substring(mark + 1)));
        }
        Optional<DataTable> table = table("");
        if (table.isPresent() && table.get().find(name).isPresent()) {
            return Optional.of(column(table.get(), name));
        }
        Optional<DataTable> named =
                table.filter(found -> found.hasHeader() && found.names().size() > 1);
        if (named.isPresent() && (name.isEmpty() || (!namesArray && table(name).isEmpty()))) {
            throw new BadInputException(
                    reference.file() + (name.isEmpty() ? " is a table" : " has no column named " + quote(name))
                            + ", so write " + reference.file() + "#COLUMN with one of "
                            + Messages.list(named.get().names()) + ".");
        }
        return Optional.empty();
    }

    private static Selection column(DataTable table, String name) {
        String found = table.resolve(name);
        double[] values = table.column(found);
        return new Selection(new NamedArray(found, DMatrixRMaj.wrap(values.length, 1, values)), table.notes());
    }

    private Optional<DataTable> table(String sheet) {
        try {
            return Optional.of(DataTable.read(new ArrayReference(reference.file(), sheet)));
        } catch (BadInputException notATable) {
            return Optional.empty();
        }
    }

    private String purpose() {
        return switch (role) {
            case MATRIX -> "the matrix A";
            case RHS -> "the measurements b";
            case TRUTH -> "the true x";
            case SIGNAL -> "the signal";
        };
    }
}
