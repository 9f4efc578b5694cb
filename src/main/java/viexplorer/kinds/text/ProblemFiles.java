package viexplorer.kinds.text;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Setup;
import viexplorer.io.ArrayReference;
import viexplorer.language.Place;
import viexplorer.language.Token;

/** Writes problems' texts: those that data files pose, and a setup's own for a new place. */
public final class ProblemFiles {
    private ProblemFiles() {}

    /**
     * F(x) = Mx + q.
     *
     * @param set as a {@code set} line has it, such as "box(0, 1)"
     */
    public static ProblemText affine(ArrayReference matrix, ArrayReference vector, String set) {
        Path file = beside(matrix);
        return ProblemText.of(file, """
                # F = Mx + q
                M = load("%s")
                q = load("%s")
                F(x) = M x + q
                set %s
                start zeros(length(q))
                """.formatted(relative(matrix, file), relative(vector, file), set));
    }

    /** The game in which the player of the rows wins the payoffs. Names, where there are any, are the columns'. */
    public static ProblemText game(ArrayReference payoffs, int rows, int columns, List<String> names) {
        Path file = beside(payoffs);
        String named = names.stream()
                .map(name -> '"' + name.replaceAll("[\"“”„\\v]", "'") + '"')
                .collect(Collectors.joining(", ", ", names(", ")"));
        return ProblemText.of(file, """
                # A game
                # One player picks a row and wins what the other, who picks a column, loses.
                A = load("%s")
                m = rows(A)
                n = columns(A)
                u(z) = z[1:m]
                v(z) = z[m + 1:m + n]
                F(z) = join(-A v(z), A' u(z))
                report value(z) = dot(u(z), A v(z))
                report lower(z) = min(A' u(z))
                report upper(z) = max(A v(z))
                set simplex(1) on 1:m, simplex(1) on m + 1:m + n
                start join(ones(m) / m, ones(n) / n)
                show %s("probability of each row" = u), names("row")
                show %s("probability of each column" = v)%s
                """.formatted(
                        relative(payoffs, file),
                        rows == 3 && columns == 3 ? "triangle" : "bars",
                        rows == 3 && columns == 3 ? "triangle" : "bars",
                        names.size() == columns && named.length() < 2000 ? named : ", names(\"column\")"));
    }

    /** A setup's text as it must read in this file, so that its loads lead to the arrays that the setup uses. */
    public static String textFor(Path file, Setup setup) {
        ProblemText text = setup.get(TextKind.TEXT);
        List<String> loads = text.loads().stream().map(Token::text).toList();
        StringBuilder moved = new StringBuilder(text.script().text());
        List<Token> calls = ProblemText.loadCalls(text.script());
        for (int i = calls.size() - 1; i >= 0; i--) {
            Place place = calls.get(i).place();
            setup.find(TextKind.LOADS.get(loads.indexOf(calls.get(i).text())))
                    .ifPresent(array -> moved.replace(place.offset(), place.end(), '"' + relative(array, file) + '"'));
        }
        return moved.toString();
    }

    private static Path beside(ArrayReference array) {
        String stem = String.valueOf(array.file().getFileName()).replaceFirst("\\.[^.]*$", "");
        return array.file().resolveSibling(stem + ProblemText.EXTENSION);
    }

    private static String relative(ArrayReference array, Path home) {
        Path folder = Objects.requireNonNull(home.toAbsolutePath().normalize().getParent());
        Path data = array.file().toAbsolutePath().normalize();
        String name = (Objects.equals(data.getRoot(), folder.getRoot()) ? folder.relativize(data) : data)
                        .toString()
                        .replace(File.separatorChar, '/')
                + (array.name().isEmpty() ? "" : "#" + array.name());
        if (name.matches("(?s).*[\"“”\\v].*")) {
            throw new BadInputException("A problem cannot load " + BadInputException.quote(name)
                    + ", whose name has a quotation mark or a line break.");
        }
        return name;
    }
}
