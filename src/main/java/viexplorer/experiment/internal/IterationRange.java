package viexplorer.experiment.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import viexplorer.base.BadInputException;

/** The iterations that an animation covers, with both ends included. */
public record IterationRange(int first, int last) {
    public static IterationRange parse(String text) {
        Matcher ends = Pattern.compile("(\\d{1,9}) *[ :–-] *(\\d{1,9})").matcher(text.strip());
        if (!ends.matches() || Integer.parseInt(ends.group(1)) > Integer.parseInt(ends.group(2))) {
            throw new BadInputException("A range of iterations is the first and the last, such as 0:50, not "
                    + BadInputException.quote(text) + ".");
        }
        return new IterationRange(Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(2)));
    }

    @Override
    public String toString() {
        return first + ":" + last;
    }
}
