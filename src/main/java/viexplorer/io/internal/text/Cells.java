package viexplorer.io.internal.text;

import static viexplorer.base.BadInputException.quote;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Pattern;

/** What the text of one cell means. */
final class Cells {
    private static final Pattern MISSING = Pattern.compile(
            "(?i)|[+-]?nan|na|n/a|null|none|missing|[-–—?.]|<na>|#(n/a|nv|div/0!|value!|ref!|name\\?|num!|null!)");
    private static final Pattern INFINITE = Pattern.compile("(?i)[+−-]?(inf|infinity|∞|[\\d.,]++[ed]\\+?\\d{3,}+)");
    private static final Pattern COMPLEX = Pattern.compile("\\(?[\\d.,eE+ -]*\\d ?(?:[ijIJ]|im)\\)?");
    private static final Pattern WORDLESS = Pattern.compile("[^\\p{L}]*+([eEdD][+-]?\\d++)?");
    private static final Pattern GROUPED_WITH_POINT =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?:(?:,\\d{3}){1,6}\\.\\d++|(?:,\\d{3}){2,6})");
    private static final Pattern GROUPED_WITH_COMMA =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?:(?:\\.\\d{3}){1,6},\\d++|(?:\\.\\d{3}){2,6})");
    private static final Pattern GROUPED_BY_GAPS =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[\u00A0\u202F\u2009'’]\\d{3}){1,6}(?:[.,]\\d++)?");
    private static final int LONGEST_NUMBER = 1100;

    private Cells() {}

    /** The text without padding, which includes no-break spaces, stray byte-order marks and control codes. */
    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    static boolean isPadding(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }

    /** The finite number in a trimmed cell, or NaN. A lone comma or point is taken as the decimal mark. */
    static double number(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST_NUMBER) {
            return Double.NaN;
        }
        String plain = isDecimal(cell) ? cell : withoutGrouping(cell.replace('−', '-'));
        if (!isDecimal(plain)) {
            return Double.NaN;
        }
        double value = NumberInput.parseDouble(
                plain.replace(',', '.').replace('D', 'e').replace('d', 'e'), true);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell));
    }

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    /** Whether a cell could name a column: it is not a value, not even a missing or mistyped one. */
    static boolean isWord(String cell) {
        return !isNumber(cell) && !isMissing(cell) && !isInfinite(cell) && !isComplex(cell) && !isMangledNumber(cell);
    }

    /** What a cell that is not a number holds, to follow the word "holds". */
    static String describe(String cell) {
        if (isMissing(cell)) {
            return cell.isEmpty() ? "a missing value (it is empty)" : "the missing value " + quote(cell);
        }
        if (isInfinite(cell)) {
            return "the infinite value " + quote(cell);
        }
        if (cell.startsWith("=")) {
            return "the formula " + quote(cell) + " with no saved result";
        }
        return isComplex(cell)
                ? "the complex number " + quote(cell) + ", and only real numbers can be used"
                : "the text " + quote(cell) + ", not a number";
    }

    static boolean isInfinite(String cell) {
        return INFINITE.matcher(cell).matches();
    }

    static boolean isComplex(String cell) {
        return cell.length() <= LONGEST_NUMBER && COMPLEX.matcher(cell).matches();
    }

    private static boolean isMangledNumber(String cell) {
        return !cell.startsWith("#")
                && WORDLESS.matcher(cell).matches()
                && cell.chars().anyMatch(Character::isDigit);
    }

    private static String withoutGrouping(String cell) {
        if (GROUPED_WITH_POINT.matcher(cell).matches()) {
            return cell.replace(",", "");
        }
        if (GROUPED_WITH_COMMA.matcher(cell).matches()) {
            return cell.replace(".", "");
        }
        return GROUPED_BY_GAPS.matcher(cell).matches() ? cell.replaceAll("[^\\d.,+-]", "") : cell;
    }

    // Not a pattern, because this runs for each of many millions of cells.
    private static boolean isDecimal(String text) {
        int start = skipOne(text, 0, "+-");
        int mark = skipDigits(text, start);
        int fraction = skipOne(text, mark, ".,");
        int end = skipDigits(text, fraction);
        if (end == fraction && (mark == start || text.startsWith(",", mark))) {
            return false;
        }
        int sign = skipOne(text, end, "eEdD");
        if (sign == end) {
            return end == text.length();
        }
        int exponent = skipOne(text, sign, "+-");
        return exponent < text.length() && skipDigits(text, exponent) == text.length();
    }

    private static int skipOne(String text, int at, String allowed) {
        return at < text.length() && allowed.indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
