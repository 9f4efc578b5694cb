package viexplorer.io.internal.text;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Weighs whether 1,234 and 1.234 are fractions or thousands, by the other numbers in their column and file. */
final class DecimalMarks {
    private static final Pattern EITHER_WAY = Pattern.compile("[+−-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final boolean commaExpected;
    private final Evidence points = new Evidence();
    private final Evidence commas = new Evidence();

    /** A cell that may mean either. */
    record Ambiguity(int line, String cell) {}

    /** By column: whether a mark was surely decimal, and the first cell where it may not have been. */
    private static final class Evidence {
        private final BitSet sure = new BitSet();
        private final Map<Integer, Ambiguity> ambiguous = new HashMap<>();
    }

    /** Semicolons between cells are themselves a sign of decimal commas. */
    DecimalMarks(boolean commaExpected) {
        this.commaExpected = commaExpected;
    }

    void observe(int line, int column, String number) {
        int point = number.lastIndexOf('.');
        int comma = number.lastIndexOf(',');
        int last = Math.max(point, comma);
        if (last < 0) {
            return;
        }
        if (number.length() - last == 4 && EITHER_WAY.matcher(number).matches()) {
            (point > comma ? points : commas).ambiguous.putIfAbsent(column, new Ambiguity(line, number));
        } else {
            // A mark that is repeated groups thousands, so the other one is the decimal mark.
            boolean repeated = number.indexOf(number.charAt(last)) < last;
            ((point > comma) == repeated ? commas : points).sure.set(column);
        }
    }

    /** The first cell of a column whose meaning the file does not settle. */
    @Nullable
    Ambiguity unsettled(int column) {
        Ambiguity comma = commas.ambiguous.get(column);
        Ambiguity point = points.ambiguous.get(column);
        if (comma != null && !isDecimal(commas, points, column, commaExpected && point == null)) {
            return comma;
        }
        return point != null && !isDecimal(points, commas, column, !commaExpected) ? point : null;
    }

    private static boolean isDecimal(Evidence mark, Evidence other, int column, boolean byDefault) {
        if (mark.sure.get(column) || other.sure.get(column)) {
            return !other.sure.get(column);
        }
        return other.sure.isEmpty() && (byDefault || !mark.sure.isEmpty());
    }
}
