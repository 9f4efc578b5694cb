package viexplorer.experiment.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.solver.Choice;

/** A side of a figure, in pixels or as it is printed. */
public record Length(double value, Unit unit) {
    public enum Unit implements Choice {
        PX(Double.NaN),
        MM(25.4),
        CM(2.54),
        IN(1),
        PT(72);

        private final double perInch;

        Unit(double perInch) {
            this.perInch = perInch;
        }
    }

    private static final Pattern FORM = Pattern.compile("(?i)(\\d{1,9}(?:[.,]\\d{0,9})?) ?(px|mm|cm|in|pt)?");

    public static Length parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new BadInputException("A figure's side is a number of pixels, or a length such as 89mm or 3.5in, not "
                    + BadInputException.quote(text) + ".");
        }
        return new Length(
                Numbers.parse(parts.group(1)),
                parts.group(2) == null ? Unit.PX : Choice.parse(Unit.class, "unit", parts.group(2)));
    }

    public boolean isPrinted() {
        return unit != Unit.PX;
    }

    public double pixels(double dpi) {
        return isPrinted() ? value / unit.perInch * dpi : value;
    }

    public Length times(double factor) {
        return new Length(Numbers.round(value * factor, 6), unit);
    }

    @Override
    public String toString() {
        return Numbers.exact(value) + (isPrinted() ? unit.id() : "");
    }
}
