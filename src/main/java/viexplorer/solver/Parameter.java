package viexplorer.solver;

import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;

/**
 * A number that the user chooses, declared once. Sliders, options, validation and saved files all read this.
 *
 * @param id the name on the command line and in saved files
 * @param standard the default
 */
public record Parameter(
        String id, String words, String symbol, double standard, Allowed allowed, Travel travel, String help) {

    /** The values that are accepted. */
    public record Allowed(double low, boolean withLow, double high, boolean withHigh, boolean whole) {
        public static Allowed between(double low, double high) {
            return new Allowed(low, false, high, false, false);
        }

        public static Allowed from(double low, double below) {
            return new Allowed(low, true, below, false, false);
        }

        public static Allowed closed(double low, double high) {
            return new Allowed(low, true, high, true, false);
        }

        public static Allowed whole(double low, double high) {
            return new Allowed(low, true, high, true, true);
        }

        public static Allowed positive() {
            return between(0, Double.POSITIVE_INFINITY);
        }

        public boolean contains(double value) {
            return (withLow ? value >= low : value > low)
                    && (withHigh ? value <= high : value < high)
                    && (!whole || value == Math.rint(value));
        }

        public String inWords() {
            if (whole) {
                return "a whole number from " + Numbers.exact(low) + " to " + Numbers.exact(high);
            }
            String lower = (withLow ? "at least " : "above ") + Numbers.exact(low);
            return Double.isInfinite(high)
                    ? lower
                    : lower + (withHigh ? " and at most " : " and below ") + Numbers.exact(high);
        }
    }

    /** The useful part of the range, which a slider covers: in even steps, or by factors where the step is 0. */
    public record Travel(double low, double high, double step) {
        public static Travel logarithmic(double low, double high) {
            return new Travel(low, high, 0);
        }

        public boolean isLogarithmic() {
            return step == 0;
        }
    }

    public String label() {
        return symbol.isEmpty() ? words : words + " " + symbol;
    }

    public double check(double value) {
        if (!allowed.contains(value)) {
            String name = label().equals(id) || words.equals(id) ? label() : label() + " (" + id + ")";
            throw new BadInputException(
                    "The " + name + " must be " + allowed.inWords() + ", not " + Numbers.exact(value) + ".");
        }
        return value;
    }
}
