package viexplorer.experiment.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import viexplorer.base.internal.OperatingSystem;
import viexplorer.experiment.TypedTexts;

/**
 * Where the data of a saved setup is looked for.
 *
 * @param network whether the user has allowed looking on other computers
 * @param located the files that the user has pointed out, by the places where the setup expects them
 */
public record DataSearch(OperatingSystem system, boolean network, Map<String, Path> located) {
    /** {@code \\host\share}, or the same after one of the prefixes of a device path. */
    private static final Pattern SHARE = Pattern.compile("(?://|/\\?\\?/)[^/]*/?[^/]*");

    public static DataSearch usual() {
        return new DataSearch(OperatingSystem.current(), false, Map.of());
    }

    public DataSearch onTheNetwork() {
        return new DataSearch(system, true, located);
    }

    public DataSearch with(String place, Path file) {
        Map<String, Path> more = new HashMap<>(located);
        more.put(place, file);
        return new DataSearch(system, network, Map.copyOf(more));
    }

    /**
     * Whether a path that stands in a file of this folder must be left alone. Merely looking at {@code \\host\share} makes
     * Windows connect to that host and offer the user's login, which a file from a stranger must not bring about.
     */
    public boolean avoids(String path, String folder) {
        return system == OperatingSystem.WINDOWS
                && !network
                && !share(path).isEmpty()
                && !share(path).equalsIgnoreCase(share(folder));
    }

    /** The file that was pointed out for a place. Data moves together, so a lost file is also sought beside the others. */
    public Optional<Path> find(String place, boolean lost) {
        return Optional.ofNullable(located.get(place))
                .or(() -> located.values().stream()
                        .filter(any -> lost)
                        .map(file -> file.resolveSibling(TypedTexts.fileName(place)))
                        .filter(Files::isRegularFile)
                        .findFirst());
    }

    private static String share(String path) {
        Matcher share = SHARE.matcher(path.replace('\\', '/'));
        return share.lookingAt() ? share.group() : "";
    }
}
