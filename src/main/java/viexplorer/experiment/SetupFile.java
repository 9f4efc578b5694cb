package viexplorer.experiment;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.experiment.internal.DataSearch;
import viexplorer.io.ArrayReference;
import viexplorer.io.AtomicFile;
import viexplorer.io.Checksum;
import viexplorer.io.PngText;
import viexplorer.io.TextFile;
import viexplorer.solver.Choice;

/** A workspace as JSON, in a file of its own or inside a PNG. Data files are named by relative path and checksum. */
public final class SetupFile {
    /** The keyword of the text chunk in which a PNG carries its setup. */
    public static final String FORMAT = "vi-explorer-setup";

    private static final int VERSION = 1;
    private static final int MOST_BYTES = 1 << 20;
    private static final int DEEPEST = 8;
    private static final String CHECKSUMS = "sha256";
    private static final String TEXTS = "texts";

    /** These are written at their defaults too, so that a change of a default cannot change a saved setup. Release 1 knows no others. */
    private static final Set<String> ALWAYS_WRITTEN = Set.of(
            ("m n sparsity noise seed ignore basis set start method gamma nu zeta perturb e1 e2 lambda0 direction "
                            + "perturb-seed decay ratio power shrink-e1 phi target phi-formula kicks focus layout show x-axis mode theory-panel")
                    .split(" ", -1));

    /** A workspace that was read, with what is wrong with its data files. */
    public record Opened(Workspace workspace, List<FileTrouble> troubles) {
        public boolean lacksData() {
            return troubles.stream().anyMatch(FileTrouble::missing);
        }

        /** All that is wrong with its data files; empty if nothing is. */
        public String sentences() {
            return troubles.stream().map(FileTrouble::sentence).distinct().collect(Collectors.joining(" "));
        }

        /** The workspace, in which each screen that lacks its data is as it first was. */
        public Workspace usable() {
            return workspace.setups().entrySet().stream()
                    .filter(entry -> troubles.stream()
                            .anyMatch(trouble -> trouble.missing()
                                    && entry.getValue().files().containsKey(trouble.option())))
                    .map(entry -> Workspace.DEFAULT.setupOn(entry.getKey()))
                    .reduce(workspace, Workspace::with, (first, second) -> second);
        }
    }

    /**
     * A data file that is missing, or has changed.
     *
     * @param place where the setup expects the file
     * @param remote whether that is on another computer, and was therefore not looked at
     */
    public record FileTrouble(
            Option<ArrayReference> option, boolean missing, String sentence, String place, boolean remote) {
        public FileTrouble(Option<ArrayReference> option, boolean missing, String sentence) {
            this(option, missing, sentence, "", false);
        }
    }

    private SetupFile() {}

    public static void write(Workspace workspace, Path file) {
        AtomicFile.checkWritable(file);
        AtomicFile.writeText(file, toJson(workspace, file));
    }

    /** The text for a file at {@code home}, to which its paths are relative. */
    public static String toJson(Workspace workspace, Path home) {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("screen", workspace.screen().id());
        Map<String, String> checksums = new LinkedHashMap<>();
        workspace.setups().forEach((screen, setup) -> {
            ObjectNode options = putOptions(root.putObject(screen.id()), setup);
            setup.files().forEach((option, reference) -> {
                options.put(option.id(), relative(option, reference, home));
                Checksum.of(reference.file()).ifPresent(sum -> checksums.put(option.id(), sum));
            });
        });
        new TreeMap<>(workspace.study()).forEach(root.putObject(Screen.STUDIES.id())::put);
        checksums.forEach(root.putObject(CHECKSUMS)::put);
        workspace
                .setups()
                .forEach((screen, setup) -> setup.typedTexts()
                        .forEach((name, text) -> root.withObjectProperty(TEXTS)
                                .withObjectProperty(screen.id())
                                .put(name, text)));
        String json = root.toPrettyString() + "\n";
        if (json.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES) {
            throw new BadInputException(
                    "The setup's texts make it larger than the limit of 1 MB: remove some of its typed curves.");
        }
        return json;
    }

    /** Reads a saved setup, or the one that an exported PNG carries. */
    public static Opened read(Path file) {
        return read(file, DataSearch.usual());
    }

    /** The same, with its data looked for as {@code search} says. */
    public static Opened read(Path file, DataSearch search) {
        String json = PngText.isPng(file)
                ? PngText.read(file, FORMAT, MOST_BYTES)
                        .orElseThrow(() -> new BadInputException(file + " is a picture that carries no setup."))
                : TextFile.read(file, MOST_BYTES);
        JsonNode root = parse(json, file);
        if (!root.path("format").asText().equals(FORMAT)
                || !root.path("version").canConvertToExactIntegral()
                || root.path("version").asDouble() < 1) {
            throw new BadInputException(file + " is not a VI Explorer setup: it lacks the format's name or version.");
        }
        if (root.path("version").asDouble() > VERSION) {
            throw new BadInputException(file + " was saved by a newer VI Explorer, in format version "
                    + root.path("version") + "; this one reads version " + VERSION + ".");
        }
        try {
            return open(root, file, search);
        } catch (BadInputException e) {
            throw new BadInputException(
                    file + " is damaged: " + Character.toLowerCase(e.sentence().charAt(0))
                            + e.sentence().substring(1),
                    e);
        }
    }

    /** Whether a file is a PNG that carries a setup. */
    public static boolean isCarriedBy(Path picture) {
        return PngText.isPng(picture)
                && PngText.read(picture, FORMAT, MOST_BYTES).isPresent();
    }

    private static JsonNode parse(String json, Path file) {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(
                        StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .build();
        try {
            return new ObjectMapper(factory)
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(json);
        } catch (JsonProcessingException e) {
            String place = e.getLocation() == null
                    ? "is nested or sized past the limits"
                    : "breaks off or goes wrong at line " + e.getLocation().getLineNr() + ", column "
                            + e.getLocation().getColumnNr();
            throw new BadInputException(file + " is damaged or is not a setup: its JSON " + place + ".", e);
        }
    }

    private static Opened open(JsonNode root, Path home, DataSearch search) {
        List<Screen> screens =
                Kinds.all().stream().map(ProblemKind::screen).distinct().toList();
        List<String> known = Stream.concat(
                        Stream.of("format", "version", "screen", Screen.STUDIES.id(), CHECKSUMS, TEXTS),
                        screens.stream().map(Screen::id))
                .toList();
        root.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name)) {
                throw new BadInputException("It has the unknown part " + BadInputException.quote(name) + ".");
            }
        });
        Workspace workspace = Workspace.DEFAULT;
        List<FileTrouble> troubles = new ArrayList<>();
        for (Screen screen :
                screens.stream().filter(each -> root.has(each.id())).toList()) {
            Map<String, String> texts = texts(root, screen.id());
            DataPaths data = new DataPaths(home, search, texts(root, CHECKSUMS));
            Kinds.all().stream()
                    .flatMap(kind -> kind.files().stream())
                    .distinct()
                    .forEach(option -> texts.computeIfPresent(option.id(), (id, text) -> data.resolve(option, text)));
            Setup setup = Setup.DEFAULT.withEach(texts, TypedTexts.of(texts(root.path(TEXTS), screen.id())));
            if (Screen.of(setup) != screen) {
                throw new BadInputException("Its part \"" + screen.id() + "\" holds "
                        + setup.kind().inWords(setup) + ", which belongs in the part \""
                        + Screen.of(setup).id() + "\".");
            }
            workspace = workspace.with(data.find(setup));
            troubles.addAll(data.troubles());
        }
        Screen screen = Choice.parse(Screen.class, "screen", root.path("screen").asText());
        return new Opened(workspace.on(screen).withStudy(texts(root, Screen.STUDIES.id())), troubles);
    }

    private static ObjectNode putOptions(ObjectNode node, Setup setup) {
        for (Option<?> option : Setup.OPTIONS) {
            if (option.appliesTo(setup)
                    && (setup.isSet(option)
                            || (ALWAYS_WRITTEN.contains(option.id())
                                    && option.usualIn(setup).isEmpty()))) {
                Object value = setup.get(option);
                if (value instanceof Boolean flag) {
                    node.put(option.id(), flag);
                } else if (value instanceof Double number && Double.isFinite(number)) {
                    node.putRawValue(option.id(), new RawValue(Numbers.exact(number)));
                } else {
                    node.put(option.id(), setup.text(option).orElseThrow());
                }
            }
        }
        return node;
    }

    private static Map<String, String> texts(JsonNode root, String part) {
        if (root.has(part) && !root.get(part).isObject()) {
            throw new BadInputException("Its part \"" + part + "\" is not a list of names and values.");
        }
        Map<String, String> texts = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : root.path(part).properties()) {
            if (!entry.getValue().isValueNode() || entry.getValue().isNull()) {
                throw new BadInputException(
                        "The value of " + BadInputException.quote(entry.getKey()) + " is neither a number nor text.");
            }
            texts.put(entry.getKey(), entry.getValue().asText());
        }
        return texts;
    }

    /** The value of a file option as it stands in the file {@code home}. */
    public static String relative(Option<ArrayReference> option, ArrayReference reference, Path home) {
        return DataPaths.relative(option, reference, home);
    }

    /** The value of a file option that stands in the file {@code home}, made absolute. */
    public static String resolve(Option<ArrayReference> option, String text, Path home) {
        return DataPaths.isBuiltIn(option, text)
                ? text
                : DataPaths.beside(home, text).toString();
    }
}
