package viexplorer.experiment.internal;

import java.util.OptionalDouble;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;

/** The size of a figure as it was asked for, written {@code 89mm 66mm} and then, if one was chosen, the dpi. */
public record PageChoice(Length width, Length height, OptionalDouble dpi) {
    public static PageChoice parse(String text) {
        String[] words = text.strip().split("\\s+", -1);
        if (words.length < 2 || words.length > 3) {
            throw new BadInputException(
                    "A page size is a width, a height and perhaps a dpi, such as \"89mm 66mm\", not "
                            + BadInputException.quote(text) + ".");
        }
        return new PageChoice(
                Length.parse(words[0]),
                Length.parse(words[1]),
                words.length == 3 ? OptionalDouble.of(Numbers.parse(words[2])) : OptionalDouble.empty());
    }

    /** Whether a side is given as it is printed, and not in pixels. */
    public boolean isPrinted() {
        return width.isPrinted() || height.isPrinted();
    }

    @Override
    public String toString() {
        return width + " " + height + (dpi.isPresent() ? " " + Numbers.exact(dpi.getAsDouble()) : "");
    }
}
