package viexplorer.studies;

import java.util.function.Function;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.experiment.Setup;
import viexplorer.solver.Choice;
import viexplorer.solver.Parameter;

/** The values that one variable takes in a sweep: {@code count} of them, evenly spaced or by equal factors. */
public record Span(Variable variable, double from, double to, int count, boolean logarithmic) {
    public static final int MOST_VALUES = 200;

    private static final int USUAL_COUNT = 11;

    /** So that the third value from 0.1 is the 0.3 that a user would type, not 0.30000000000000004. */
    private static final int DIGITS = 12;

    public Span {
        variable.parameter().check(from);
        variable.parameter().check(to);
        String range = "The range of " + variable.id();
        if (count < 1 || count > MOST_VALUES) {
            throw badCount(variable, Integer.toString(count));
        }
        if (count == 1 ? from != to : !(from < to)) {
            throw new BadInputException(
                    range + (count == 1 ? " has one value, so it must end where it starts" : " must rise")
                            + ", not go from " + Numbers.exact(from) + " to " + Numbers.exact(to) + ".");
        }
        if (logarithmic && from <= 0) {
            throw new BadInputException(range + " is logarithmic, so it must start above 0.");
        }
        if (IntStream.range(0, count)
                        .mapToDouble(i -> value(variable, from, to, count, logarithmic, i))
                        .distinct()
                        .count()
                < count) {
            throw new BadInputException(range + " is too narrow for " + count + " different values.");
        }
    }

    public Span(Knob knob, double from, double to, int count, boolean logarithmic) {
        this((Variable) knob, from, to, count, logarithmic);
    }

    /**
     * The variable, which must be a knob.
     *
     * @deprecated use {@link #variable}
     */
    @Deprecated
    public Knob knob() {
        return Choice.parse(Knob.class, "swept parameter", variable.id());
    }

    /** Reads NAME=FROM:TO:COUNT, with :log after it for equal factors. NAME is that of a knob. */
    public static Span parse(String text) {
        return parse(text, name -> Choice.parse(Knob.class, "swept parameter", name));
    }

    /** The same, where NAME may be any of the setup's variables. */
    public static Span parse(String text, Setup setup) {
        return parse(text, name -> Variables.named(name, setup));
    }

    /** Some values along the travel of the variable's slider. */
    static Span along(Variable variable) {
        Parameter.Travel travel = variable.parameter().travel();
        Parameter.Allowed allowed = variable.parameter().allowed();
        boolean byFactors = travel.isLogarithmic() && !allowed.whole();
        double distinct =
                allowed.whole() ? travel.high() - travel.low() + 1 : travel.high() > travel.low() ? USUAL_COUNT : 1;
        return new Span(variable, travel.low(), travel.high(), (int) Math.min(USUAL_COUNT, distinct), byFactors);
    }

    private static Span parse(String text, Function<String, Variable> named) {
        String[] parts = text.split("[=:]", -1);
        if (!text.strip().matches("[^=:]+=[^=:]+:[^=:]+:[^=:]+(:log)?")) {
            throw new BadInputException(
                    "A range is NAME=FROM:TO:COUNT or NAME=FROM:TO:COUNT:log, such as gamma=0.1:1.9:19, not "
                            + BadInputException.quote(text) + ".");
        }
        Variable variable = named.apply(parts[0]);
        if (!parts[3].strip().matches("\\d{1,9}")) {
            throw badCount(variable, BadInputException.quote(parts[3]));
        }
        return new Span(
                variable,
                Numbers.parse(parts[1]),
                Numbers.parse(parts[2]),
                Integer.parseInt(parts[3].strip()),
                parts.length > 4);
    }

    /** Whether it varies the radius, as t or as a share. */
    public boolean isOfRadius() {
        return variable instanceof Knob knob && knob.isRadius();
    }

    public double value(int index) {
        return value(variable, from, to, count, logarithmic, index);
    }

    /** Such as "γ = 0.3". */
    public String describe(int index) {
        return variable.symbol() + " = " + Numbers.brief(value(index), 6);
    }

    int middle() {
        return count / 2;
    }

    /** The widest spacing, a power of two, of a coarse grid through the middle that holds this value. */
    int spacingAt(int index) {
        return index == middle() ? Integer.highestOneBit(MOST_VALUES) : Integer.lowestOneBit(index - middle());
    }

    @Override
    public String toString() {
        return variable.id() + "=" + Numbers.exact(from) + ":" + Numbers.exact(to) + ":" + count
                + (logarithmic ? ":log" : "");
    }

    private static double value(Variable variable, double from, double to, int count, boolean logarithmic, int index) {
        if (index == 0 || index == count - 1) {
            return index == 0 ? from : to;
        }
        double share = index / (count - 1.0);
        double value =
                logarithmic ? StrictMath.pow(from, 1 - share) * StrictMath.pow(to, share) : from + share * (to - from);
        double tidy = variable.parameter().allowed().whole() ? Math.rint(value) : Numbers.round(value, DIGITS);
        return Math.max(from, Math.min(to, tidy));
    }

    private static BadInputException badCount(Variable variable, String given) {
        return new BadInputException("The count of values of " + variable.id() + " must be a whole number from 1 to "
                + MOST_VALUES + ", not " + given + ".");
    }
}
