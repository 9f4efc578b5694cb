package viexplorer.language;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import viexplorer.io.TextFile;
import viexplorer.language.internal.Latex;
import viexplorer.language.internal.Limits;
import viexplorer.language.internal.Spelling;
import viexplorer.language.internal.StatementParser;

/** A text that has been read, and whose names have been checked. Immutable; two are equal when their texts are. */
public final class Script {
    /** Far more than a text may hold, so that one which is too long is refused at the line where it gets so. */
    private static final int MOST_BYTES = 1 << 22;

    private final String text;
    private final Dialect dialect;
    private final List<Statement> statements;
    private final List<String> heading;
    private final Set<String> givenInUse;
    private volatile @Nullable List<String> latex;

    private Script(String text, Dialect dialect) {
        this.text = text;
        this.dialect = dialect;
        StatementParser parser = new StatementParser(text, dialect);
        statements = parser.statements();
        heading = parser.heading();
        givenInUse = parser.givenInUse();
    }

    /** Reads a text, or throws a {@link Mistake} at the first thing that is wrong. */
    public static Script parse(String text, Dialect dialect) {
        return new Script(text, dialect);
    }

    /** The text of a user's file, in whatever encoding it was saved. */
    public static String textOf(Path file) {
        if (file.toFile().length() > MOST_BYTES) {
            throw Limits.tooLong(Place.START).in(file.toString());
        }
        return TextFile.read(file, MOST_BYTES);
    }

    /** The end of a refusal, such as "; the nearest known name is beta.", or a full stop where none is near. */
    public static String nearest(String word, Collection<String> known) {
        return Spelling.hint(word, known);
    }

    public String text() {
        return text;
    }

    /** A part of the text, as it was typed. */
    public String text(Place place) {
        return text.substring(place.offset(), place.end());
    }

    public Dialect dialect() {
        return dialect;
    }

    /** The first comment above the statements; empty if there is none. */
    public String title() {
        return heading.isEmpty() ? "" : heading.get(0);
    }

    /** The comments directly under the title, as one paragraph. */
    public String description() {
        return heading.isEmpty()
                ? ""
                : String.join(" ", heading.subList(1, heading.size())).strip();
    }

    public List<Statement> statements() {
        return statements;
    }

    public List<Statement> statements(Statement.Kind kind) {
        return statements.stream().filter(line -> line.kind() == kind).toList();
    }

    public List<Statement> params() {
        return statements.stream().filter(Statement::isParam).toList();
    }

    /** The last statement that gives this name a meaning. */
    public Optional<Statement> definition(String name) {
        return statements.stream()
                .filter(line -> line.name().equals(name) && line.kind() != Statement.Kind.SUGGEST)
                .reduce((earlier, later) -> later);
    }

    /** Whether the text reads this value or calls this function of its dialect. */
    public boolean uses(String given) {
        return givenInUse.contains(given);
    }

    /** Each statement as a paper would print it, in LaTeX that JLaTeXMath takes. */
    public List<String> latex() {
        List<String> lines = latex;
        if (lines == null) {
            lines = Latex.of(this);
            latex = lines;
        }
        return lines;
    }

    public String latex(Statement statement) {
        return latex().get(statements.indexOf(statement));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Script that && text.equals(that.text) && dialect.equals(that.dialect);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
