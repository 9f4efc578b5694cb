package viexplorer.methods;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Choice;
import viexplorer.solver.Method;

/** Every algorithm that has a name: those that ship, in groups, and then those that {@link ServiceLoader} finds. */
public final class Algorithms {
    private static final List<Algorithm> CLASSICS = List.of(
            Method.PG,
            Method.EXTRAGRADIENT,
            Method.TSENG,
            Method.FISTA,
            shipped("popov"),
            shipped("subgradient"),
            shipped("halpern"),
            shipped("viscosity"),
            new Spectral());
    private static final List<Algorithm> RECENT =
            List.of(shipped("forward-reflected"), shipped("reflected"), shipped("golden"), shipped("anchored"));
    private static final List<Algorithm> ALL = Stream.of(
                    Method.ofThePaper().stream(),
                    CLASSICS.stream(),
                    RECENT.stream(),
                    ServiceLoader.load(Algorithm.class).stream().map(ServiceLoader.Provider::get))
            .<Algorithm>flatMap(group -> group)
            .toList();

    /** A heading in the list of methods. */
    public enum Group implements Choice {
        PAPER("The paper's"),
        CLASSICS("Classics"),
        RECENT("Recent"),
        MINE("Mine");

        private final String label;

        Group(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    private Algorithms() {}

    public static List<Algorithm> all() {
        return ALL;
    }

    /** What does not ship is the user's. */
    public static Group groupOf(Algorithm algorithm) {
        if (CLASSICS.contains(algorithm)) {
            return Group.CLASSICS;
        }
        return algorithm instanceof Method ? Group.PAPER : RECENT.contains(algorithm) ? Group.RECENT : Group.MINE;
    }

    /**
     * The algorithm with this id.
     *
     * @throws BadInputException if there is none
     */
    public static Algorithm named(String id) {
        return ALL.stream()
                .filter(algorithm -> algorithm.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The method must be one of " + ids() + " or a "
                        + TextMethod.EXTENSION + " file, not " + BadInputException.quote(id) + "."));
    }

    public static String ids() {
        return ALL.stream().map(Algorithm::id).collect(Collectors.joining(", "));
    }

    /** A text that gives the same iterates, for "Edit a copy"; empty for an algorithm that has none. */
    public static Optional<String> textOf(Algorithm algorithm) {
        if (algorithm instanceof TextMethod typed) {
            return Optional.of(typed.script().text());
        }
        return algorithm instanceof Method ? Optional.of(resource("copies/" + algorithm.id())) : Optional.empty();
    }

    /** The working text from which a new method starts. */
    public static String example() {
        return resource("example");
    }

    private static TextMethod shipped(String id) {
        return TextMethod.of(id, resource(id));
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Algorithms.class.getResourceAsStream(name + TextMethod.EXTENSION))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
