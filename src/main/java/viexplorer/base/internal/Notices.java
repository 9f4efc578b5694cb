package viexplorer.base.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import viexplorer.base.Product;

/** The licence notices of the libraries and fonts, made from {@code libraries.txt} and the libraries' own jars. */
public final class Notices {
    /** Where the build puts them, since the libraries' jars are gone from the one that it makes. */
    private static final String BUILT = "/META-INF/THIRD-PARTY-NOTICES.txt";

    private static final String RULE = "\n\n" + "#".repeat(78) + "\n";
    private static final String OWN_LICENCE = "own";
    private static final Pattern JAR = Pattern.compile("(.+?)-(\\d+(?:\\.\\d+)*(?:-M\\d+)?).*\\.jar");
    private static final Pattern LEGAL_FILE = Pattern.compile("(?i).*(licen[cs]e|notice|copying).*(?<!\\.class|/)");

    public record Notice(String title, String text) {}

    /** A line of {@code libraries.txt}. */
    private record Library(String name, List<String> parts, String licence, String holder, String home, String remark) {
        static Library parse(String line) {
            String[] cells = (line + " | ").split(" \\| ", -1);
            return new Library(cells[0], List.of(cells[1].split(" ", -1)), cells[2], cells[3], cells[4], cells[5]);
        }
    }

    private record Jar(Path file, String name, String version) {
        static Jar of(Path file) {
            String fileName = String.valueOf(file.getFileName());
            Matcher parts = JAR.matcher(fileName);
            return parts.matches() ? new Jar(file, parts.group(1), parts.group(2)) : new Jar(file, fileName, "");
        }
    }

    private Notices() {}

    /** The build's step: writes the notices of the jars on the class path to each of the files that are named. */
    public static void main(String[] files) throws IOException {
        List<Path> unlisted = unlisted(classPath());
        if (!unlisted.isEmpty()) {
            throw new IllegalStateException("Name these jars, with their licences, in libraries.txt: " + unlisted);
        }
        String text = text(classPath());
        for (String file : files) {
            Files.createDirectories(Path.of(file).toAbsolutePath().getParent());
            Files.writeString(Path.of(file), text);
        }
    }

    /** One for each library and font, and then the licences that they share. This reads files. */
    public static List<Notice> all() {
        return Stream.of(resource(BUILT).orElseGet(() -> text(classPath())).split(RULE, -1))
                .skip(1)
                .map(section -> section.split("\n\n", 2))
                .map(section -> new Notice(section[0], section[1]))
                .toList();
    }

    static List<Path> unlisted(List<Path> jars) {
        List<String> listed = libraries().stream()
                .flatMap(library -> library.parts().stream())
                .toList();
        return jars.stream().filter(jar -> !listed.contains(Jar.of(jar).name())).toList();
    }

    private static String text(List<Path> classPath) {
        List<Jar> jars = classPath.stream().map(Jar::of).toList();
        List<Library> libraries = libraries();
        List<String> sections = new ArrayList<>();
        sections.add(Product.NAME + " " + Product.version() + " carries these libraries and fonts.");
        libraries.forEach(library -> sections.add(section(library, jars)));
        libraries.stream()
                .map(Library::licence)
                .filter(licence -> !licence.equals(OWN_LICENCE))
                .distinct()
                .sorted()
                .forEach(licence -> sections.add("Licence: " + licence + "\n\n"
                        + resource("licences/" + licence + ".txt").orElseThrow()));
        return String.join(RULE, sections);
    }

    private static String section(Library library, List<Jar> jars) {
        List<Jar> own = jars.stream()
                .filter(jar -> library.parts().contains(jar.name()))
                .toList();
        // By their texts, since a library's jars repeat them.
        Map<String, String> files = new LinkedHashMap<>();
        own.forEach(jar -> readLegalFiles(jar, files));
        library.parts().stream()
                .filter(part -> part.startsWith("/"))
                .forEach(part -> files.put(resource(part).orElseThrow(), part.substring(1)));
        String heading = Stream.of(
                        own.stream()
                                .map(jar -> jar.name() + " " + jar.version())
                                .distinct()
                                .collect(Collectors.joining(", ")),
                        "Copyright (c) " + library.holder(),
                        library.licence().equals(OWN_LICENCE)
                                ? "Licence: as below"
                                : "Licence: " + library.licence() + ", whose text follows the libraries",
                        "Source: https://" + library.home(),
                        library.remark())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        return library.name() + "\n\n" + heading
                + files.entrySet().stream()
                        .map(file -> "\n\n--- " + file.getValue() + " ---\n\n" + file.getKey())
                        .collect(Collectors.joining());
    }

    private static void readLegalFiles(Jar jar, Map<String, String> files) {
        try (ZipFile zip = new ZipFile(jar.file().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (LEGAL_FILE.matcher(entry.getName()).matches()) {
                    String text = read(zip.getInputStream(entry));
                    if (!isPlainApacheLicence(text)) {
                        files.putIfAbsent(text, jar.name() + ": " + entry.getName());
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Twenty jars hold it. One that goes on after it, to the licences of its parts, is kept. */
    private static boolean isPlainApacheLicence(String text) {
        return text.contains("Version 2.0, January 2004")
                && text.length() < 12_000
                && (text.endsWith("limitations under the License.") || text.endsWith("END OF TERMS AND CONDITIONS"));
    }

    private static List<Library> libraries() {
        return resource("libraries.txt")
                .orElseThrow()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(Library::parse)
                .toList();
    }

    private static List<Path> classPath() {
        return Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of)
                .toList();
    }

    private static Optional<String> resource(String name) {
        return Optional.ofNullable(Notices.class.getResourceAsStream(name)).map(Notices::read);
    }

    private static String read(InputStream stream) {
        try (stream) {
            return new String(stream.readAllBytes(), UTF_8).replace("\r", "").stripTrailing();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
