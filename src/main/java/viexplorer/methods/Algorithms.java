package viexplorer.methods;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Method;

/** Every algorithm that has a name: the built-in methods, then those that {@link ServiceLoader} finds. */
public final class Algorithms {
    private static final List<Algorithm> ALL = Stream.<Algorithm>concat(
                    Stream.of(Method.values()),
                    ServiceLoader.load(Algorithm.class).stream().map(ServiceLoader.Provider::get))
            .toList();

    private Algorithms() {}

    public static List<Algorithm> all() {
        return ALL;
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
                .orElseThrow(() -> new BadInputException(
                        "The method must be one of " + ids() + ", not " + BadInputException.quote(id) + "."));
    }

    public static String ids() {
        return ALL.stream().map(Algorithm::id).collect(Collectors.joining(", "));
    }
}
