package viexplorer.kinds.text;

import static viexplorer.base.BadInputException.quote;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.experiment.TypedTexts;
import viexplorer.language.Dialect;
import viexplorer.language.Mistake;
import viexplorer.language.Place;
import viexplorer.language.Script;
import viexplorer.language.Statement;
import viexplorer.language.Statement.Kind;
import viexplorer.language.Token;

/** The text of a problem, under its name: one of the {@link Gallery}, or a user's file. Immutable. */
public final class ProblemText {
    public static final String EXTENSION = ".problem";

    /** The most data files that one text may load. */
    static final int MOST_LOADS = 6;

    /** The columns that a trace has already. */
    private static final Set<String> TAKEN =
            Set.of("iteration", "evaluations", "seconds", "residual", "error", "step", "beta", "rho", "alpha", "phi");

    private final String name;
    private final Script script;
    private final Path folder;
    private final List<Token> loads;

    private ProblemText(String name, Script script, Path folder) {
        this.name = name;
        this.script = script;
        this.folder = folder;
        loads = script.uses("load") ? loadsOf(script) : List.of();
        requireOne(Kind.SET, "set orthant");
        requireOne(Kind.START, "start zeros(3)");
        if (script.definition("F").filter(line -> line.kind() == Kind.FUNCTION).isEmpty()) {
            throw new Mistake(
                    script.definition("F").map(Statement::place).orElseGet(this::end),
                    "A problem must define its field, as in F(x) = x - 1.");
        }
        script.statements(Kind.SHOW).stream().skip(ShowLine.MOST).findFirst().ifPresent(line -> {
            throw new Mistake(line.place(), "A problem may have at most " + ShowLine.MOST + " show lines.");
        });
        for (Statement report : script.statements(Kind.REPORT)) {
            if (TAKEN.contains(report.name())) {
                throw new Mistake(
                        report.place(),
                        "The results have a " + quote(report.name()) + " already; name this otherwise.");
            }
        }
    }

    /**
     * Reads a text, or throws a {@link Mistake}. Shapes and values are checked when the problem is built.
     *
     * @param file where it is saved, or would be: what it loads is found from there
     */
    public static ProblemText of(Path file, String text) {
        Path absolute = file.toAbsolutePath().normalize();
        return new ProblemText(
                String.valueOf(absolute.getFileName()),
                Script.parse(text, Dialect.PROBLEM),
                Objects.requireNonNullElse(absolute.getParent(), absolute));
    }

    /** Reads a file. A mistake names it. */
    public static ProblemText read(Path file) {
        return named(file.toString(), TypedTexts.ON_DISK);
    }

    /** One of the gallery by its id, or a file by its name. */
    static ProblemText named(String name, TypedTexts texts) {
        if (!isFile(name)) {
            return Gallery.named(name.strip());
        }
        String text = texts.text(name);
        try {
            return of(Path.of(name), text);
        } catch (Mistake mistake) {
            throw mistake.in(TypedTexts.fileName(name));
        } catch (InvalidPathException e) {
            throw new BadInputException(quote(name) + " is not a valid file name.", e);
        }
    }

    public static boolean isFile(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    static ProblemText shipped(String id, String text) {
        return new ProblemText(id, Script.parse(text, Dialect.PROBLEM), Path.of(""));
    }

    /** Another text in this one's place. That of a shipped problem is a copy, with a file's name. */
    public ProblemText edited(String text) {
        return new ProblemText(isShipped() ? "my-" + fileName() : name, Script.parse(text, Dialect.PROBLEM), folder);
    }

    /** The id in the gallery, or the file's name. */
    public String name() {
        return name;
    }

    public String fileName() {
        return isShipped() ? name + EXTENSION : name;
    }

    public boolean isShipped() {
        return !isFile(name);
    }

    public Script script() {
        return script;
    }

    public String title() {
        return script.title().isEmpty() ? name : script.title();
    }

    /** The first sentence under the title. */
    public String summary() {
        return script.description().split("(?<=[.!?]) (?=\\p{Lu})", 2)[0];
    }

    public boolean isRandom() {
        return script.uses("uniform") || script.uses("normal");
    }

    /** The line of f, which claims that F is its gradient. */
    Optional<Statement> objective() {
        return script.definition("f").filter(line -> line.kind() == Kind.FUNCTION || line.kind() == Kind.REPORT);
    }

    /** The reports, and then f. */
    List<Statement> reported() {
        return Stream.concat(script.statements(Kind.REPORT).stream(), objective().stream())
                .filter(line -> script.definition(line.name()).orElseThrow().equals(line))
                .distinct()
                .toList();
    }

    static String labelOf(Statement report) {
        return report.name().equals("f") ? "objective f" : report.name().replace('_', ' ');
    }

    /** The words in quotes of each {@code load}, without repeats. */
    List<Token> loads() {
        return loads;
    }

    /** What one of the {@link #loads} means. Merely looking at \\host\share would open a connection, so that is empty. */
    Optional<String> resolved(Token load) {
        try {
            return Optional.of(folder.resolve(load.text())
                            .toAbsolutePath()
                            .normalize()
                            .toString())
                    .filter(path -> !path.startsWith("\\\\"));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Does the work, and names this text in any mistake. */
    <T> T blaming(Supplier<T> work) {
        try {
            return work.get();
        } catch (Mistake mistake) {
            throw mistake.in(name);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ProblemText that
                && name.equals(that.name)
                && script.equals(that.script)
                && (loads.isEmpty() || folder.equals(that.folder));
    }

    @Override
    public int hashCode() {
        return script.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }

    private void requireOne(Kind kind, String example) {
        List<Statement> lines = script.statements(kind);
        String word = kind.name().toLowerCase(Locale.ROOT);
        if (lines.isEmpty()) {
            throw new Mistake(end(), "A problem needs a " + word + " line, such as " + example + ".");
        }
        if (lines.size() > 1) {
            throw new Mistake(
                    lines.get(1).place(),
                    "A problem has one " + word + " line, and line "
                            + lines.get(0).line() + " is one already.");
        }
    }

    private Place end() {
        return script.statements().stream()
                .map(Statement::place)
                .reduce((earlier, later) -> later)
                .orElse(Place.START);
    }

    /** The words in quotes of every {@code load}. */
    static List<Token> loadCalls(Script script) {
        List<Token> tokens = Token.scan(script.text(), script.dialect()).stream()
                .filter(token -> token.kind() != Token.Kind.LINE_END && token.kind() != Token.Kind.COMMENT)
                .toList();
        return IntStream.range(2, tokens.size())
                .filter(i -> tokens.get(i).kind() == Token.Kind.QUOTED
                        && tokens.get(i - 2).kind() != Token.Kind.QUOTED
                        && tokens.get(i - 2).text().equals("load")
                        && tokens.get(i - 1).text().equals("("))
                .mapToObj(tokens::get)
                .toList();
    }

    private static List<Token> loadsOf(Script script) {
        Map<String, Token> loads = new LinkedHashMap<>();
        for (Token token : loadCalls(script)) {
            loads.putIfAbsent(token.text(), token);
            if (loads.size() > MOST_LOADS) {
                throw new Mistake(token.place(), "A problem may load at most " + MOST_LOADS + " arrays.");
            }
            if (token.text().isBlank() || token.text().startsWith("#")) {
                throw new Mistake(token.place(), "This names no file; write \"FILE\" or \"FILE#NAME\".");
            }
        }
        return List.copyOf(loads.values());
    }
}
