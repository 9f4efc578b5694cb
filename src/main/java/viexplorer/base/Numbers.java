package viexplorer.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Numbers as people type and read them, the same in every locale. */
public final class Numbers {
    /** Stands where a figure does not apply. */
    public static final String NONE = "–";

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Numbers() {}

    /** Reads one finite number, with a decimal point or a decimal comma. */
    public static double parse(String text) {
        String plain = text.strip().replace('−', '-').replace(',', '.');
        if (!DECIMAL.matcher(plain).matches()) {
            throw new BadInputException(BadInputException.quote(text) + " is not a number.");
        }
        double value = Double.parseDouble(plain);
        if (Double.isInfinite(value)) {
            throw new BadInputException(BadInputException.quote(text) + " is too large a number.");
        }
        return value;
    }

    /** Reads numbers with spaces between them. Brackets around them, and a comma or semicolon after one, are allowed. */
    public static double[] parseAll(String text) {
        return Arrays.stream(text.replaceAll("[();\\[\\]]|,\\s", " ").split("\\s+"))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Numbers::parse)
                .toArray();
    }

    public static String exactAll(double... values) {
        return Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(" "));
    }

    /** Short text that reads back as the same number. */
    public static String exact(double value) {
        return Double.isFinite(value) ? text(BigDecimal.valueOf(value), 15) : Double.toString(value);
    }

    /** The number to a few significant digits, for reading. */
    public static String brief(double value, int digits) {
        return Double.isFinite(value) ? text(rounded(value, digits), 7) : NONE;
    }

    public static String brief(double value) {
        return brief(value, 3);
    }

    public static double round(double value, int digits) {
        return Double.isFinite(value) ? rounded(value, digits).doubleValue() : value;
    }

    /** A point such as (0.5, -1.25). */
    public static String point(double[] coordinates, int digits) {
        return Arrays.stream(coordinates)
                .mapToObj(value -> brief(value, digits))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    public static String superscript(long value) {
        return Long.toString(value)
                .chars()
                .mapToObj(c -> c == '-' ? "⁻" : String.valueOf(SUPERSCRIPTS.charAt(c - '0')))
                .collect(Collectors.joining());
    }

    private static BigDecimal rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits));
    }

    private static String text(BigDecimal number, int widestPlain) {
        BigDecimal value = number.stripTrailingZeros();
        int exponent = value.precision() - value.scale() - 1;
        if (exponent >= -3 && exponent < widestPlain) {
            return value.toPlainString();
        }
        return value.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
