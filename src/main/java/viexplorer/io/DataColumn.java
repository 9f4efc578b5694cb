package viexplorer.io;

import java.util.List;
import viexplorer.io.internal.Messages;
import viexplorer.solver.Choice;

/**
 * How one column of a table is read.
 *
 * @param missing the number of rows without a value
 * @param levels a category's different texts, sorted; else none
 * @param beginning the first few cells, for people to read
 */
public record DataColumn(String name, Kind kind, int missing, List<String> levels, String beginning) {
    public enum Kind implements Choice {
        NUMBERS,
        /** True and False. */
        LOGICAL,
        /** Text with a few levels that repeat. */
        CATEGORY,
        /** Text that differs in nearly every row, or has too many levels for a category. */
        LABELS,
        /** Text in a few rows only, or cells beside the table. */
        REMARKS,
        EMPTY,
        /** Numbers with a stray word among them, or written with units. */
        FAULTY
    }

    /** Whether the column is one number a row, gaps aside, and so can be a response. */
    public boolean isQuantity() {
        return kind == Kind.NUMBERS || kind == Kind.LOGICAL;
    }

    public boolean canPredict() {
        return isQuantity() || kind == Kind.CATEGORY;
    }

    /** The kind in a few words, such as "numbers, 2 missing". */
    public String reading() {
        String what = switch (kind) {
            case NUMBERS -> "numbers";
            case LOGICAL -> "True and False, as 1 and 0";
            case CATEGORY -> "category of " + Messages.count(levels.size(), "level");
            case LABELS -> "labels";
            case REMARKS -> "remarks";
            case EMPTY -> "empty";
            case FAULTY -> "not all numbers";
        };
        return canPredict() && missing > 0 ? what + ", " + missing + " missing" : what;
    }
}
