package viexplorer.experiment.internal;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import viexplorer.base.BadInputException;

/** Points of the plane with labels, written as "1 0 a corner; zero the zero of F". */
public record Marks(List<Mark> all) {
    public static final Marks NONE = new Marks(List.of());

    private static final int MOST = 20;
    private static final int LONGEST_LABEL = 60;
    private static final Pattern MARK = Pattern.compile("(?i)(solution|zero|\\S+ \\S+) (.+)");

    public record Mark(Place place, String label) {}

    /** An empty text and "none" mark nothing. */
    static Marks parse(String text) {
        List<String> parts = Arrays.stream(text.split(";"))
                .map(part -> part.replaceAll("[\\h\\v]+", " ").strip())
                .filter(part -> !part.isEmpty() && !part.equals("none"))
                .toList();
        if (parts.size() > MOST) {
            throw new BadInputException("At most " + MOST + " points can be marked.");
        }
        return new Marks(parts.stream().map(Marks::mark).toList());
    }

    @Override
    public String toString() {
        return all.isEmpty()
                ? "none"
                : all.stream().map(mark -> mark.place() + " " + mark.label()).collect(Collectors.joining("; "));
    }

    private static Mark mark(String text) {
        Matcher parts = MARK.matcher(text);
        if (!parts.matches()) {
            throw new BadInputException("A mark is X Y, zero or solution and then a label, such as \"1 0 corner\", not "
                    + BadInputException.quote(text) + ".");
        }
        if (parts.group(2).length() > LONGEST_LABEL) {
            throw new BadInputException("A mark's label may have at most " + LONGEST_LABEL + " characters.");
        }
        return new Mark(Place.parse(parts.group(1)), parts.group(2));
    }
}
