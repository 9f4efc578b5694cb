package viexplorer.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.methods.Algorithms;
import viexplorer.methods.TextMethod;
import viexplorer.solver.Algorithm;

/** Reads and writes a list of curves, such as {@code pc2,ipc2-2[alpha=0:0.9:4,gamma=1.5],pc1#3[pinned,label="Old"]}. */
final class VariantSyntax {
    private static final String LABEL = "label";
    private static final String PINNED = "pinned";
    private static final String HIDDEN = "hidden";
    private static final Pattern BARE = Pattern.compile("[^\\s,\\[\\]=\"]+");
    private static final Pattern NUMBERED = Pattern.compile("(.+)#([1-9]\\d{0,3})");

    private final String text;
    private final TypedTexts texts;
    private int at;

    /** A curve, and whether the text gave its key. */
    private record Read(Variant variant, boolean keyed) {}

    private VariantSyntax(String text, TypedTexts texts) {
        this.text = text;
        this.texts = texts;
    }

    static List<Variant> parse(String text, TypedTexts texts) {
        VariantSyntax syntax = new VariantSyntax(text, texts);
        Set<Read> curves = new LinkedHashSet<>();
        do {
            curves.addAll(syntax.curves());
            Variants.requireRoom(curves.size());
        } while (syntax.take(','));
        if (syntax.at < text.length()) {
            throw syntax.unexpected("a comma");
        }
        return keyed(List.copyOf(curves));
    }

    /** Keys are written only where reading would not give them. */
    static String format(List<Variant> variants) {
        List<Read> unkeyed = variants.stream()
                .map(variant -> new Read(variant.numbered(1), false))
                .toList();
        boolean implied = keyed(unkeyed).equals(variants) && Set.copyOf(unkeyed).size() == unkeyed.size();
        Map<String, String> texts = typedTexts(variants);
        return variants.stream()
                .map(variant -> word(name(variant.algorithm(), texts) + (implied ? "" : "#" + variant.number()))
                        + brackets(variant))
                .collect(Collectors.joining(","));
    }

    /** The texts of the user's own methods, under the names that {@link #format} gives them. */
    static Map<String, String> typedTexts(List<Variant> variants) {
        Map<String, String> texts = new LinkedHashMap<>();
        variants.forEach(variant -> name(variant.algorithm(), texts));
        return texts;
    }

    /** Checks a curve's key, such as "pc2", "pc2#3" or "mine.method". */
    static String key(String text) {
        Matcher numbered = NUMBERED.matcher(text.strip());
        String name = numbered.matches() ? numbered.group(1) : text.strip();
        String id = isFile(name)
                ? TypedTexts.fileName(name)
                : Algorithms.named(name).id();
        return numbered.matches() && !numbered.group(2).equals("1") ? id + "#" + numbered.group(2) : id;
    }

    private static boolean isFile(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(TextMethod.EXTENSION);
    }

    /** An algorithm's id, or for a user's text its name among the texts, to which it is added. */
    private static String name(Algorithm algorithm, Map<String, String> texts) {
        if (algorithm instanceof TextMethod typed && !Algorithms.all().contains(typed)) {
            return TypedTexts.add(
                    texts,
                    typed.id() + (isFile(typed.id()) ? "" : TextMethod.EXTENSION),
                    typed.script().text());
        }
        return algorithm.id();
    }

    private Algorithm algorithm(String name) {
        return isFile(name) ? TextMethod.of(TypedTexts.fileName(name), texts.text(name)) : Algorithms.named(name);
    }

    /** Given keys are taken first. Then plain curves choose, so that a plain curve's key is its algorithm's id. */
    private static List<Variant> keyed(List<Read> curves) {
        Map<Integer, Variant> keyed = new TreeMap<>();
        IntStream.range(0, curves.size())
                .boxed()
                .sorted(Comparator.comparing(
                        i -> curves.get(i).keyed ? 0 : curves.get(i).variant.isPlain() ? 1 : 2))
                .forEachOrdered(i -> {
                    Variant variant = curves.get(i).variant;
                    boolean keeps = curves.get(i).keyed
                            && keyed.values().stream()
                                    .noneMatch(other -> other.key().equals(variant.key()));
                    keyed.put(i, keeps ? variant : variant.keyedAmong(keyed.values()));
                });
        return List.copyOf(keyed.values());
    }

    private static String brackets(Variant variant) {
        List<String> entries = new ArrayList<>();
        if (variant.pinned()) {
            entries.add(PINNED);
        }
        if (variant.hidden()) {
            entries.add(HIDDEN);
        }
        variant.values()
                .forEach((id, value) -> entries.add(id + "=" + (value.contains(":") ? quoted(value) : word(value))));
        if (!variant.name().isEmpty()) {
            entries.add(LABEL + "=" + quoted(variant.name()));
        }
        return entries.isEmpty() ? "" : "[" + String.join(",", entries) + "]";
    }

    private static String word(String text) {
        return BARE.matcher(text).matches() ? text : quoted(text);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    /** One item of the list: a curve for each combination of its ranges' values. */
    private List<Read> curves() {
        String name = readWord();
        Matcher numbered = NUMBERED.matcher(name);
        boolean keyed = numbered.matches();
        List<Variant> variants = List.of(Variant.of(algorithm(keyed ? numbered.group(1) : name))
                .numbered(keyed ? Integer.parseInt(numbered.group(2)) : 1));
        if (take('[') && !take(']')) {
            do {
                variants = withEntry(variants);
            } while (take(','));
            if (!take(']')) {
                throw unexpected("a comma or \"]\"");
            }
        }
        return variants.stream().map(variant -> new Read(variant, keyed)).toList();
    }

    private List<Variant> withEntry(List<Variant> variants) {
        String id = readWord();
        if (!take('=')) {
            if (!id.equals(PINNED) && !id.equals(HIDDEN)) {
                throw unexpected(id.isEmpty() ? "a parameter" : "\"=\" and a value of " + BadInputException.quote(id));
            }
            return variants.stream()
                    .map(old -> new Variant(
                            old.key(),
                            old.algorithm(),
                            old.values(),
                            old.name(),
                            old.pinned() || id.equals(PINNED),
                            old.hidden() || id.equals(HIDDEN)))
                    .toList();
        }
        boolean literal = peek() == '"';
        String value = readWord();
        if (id.equals(LABEL)) {
            return variants.stream().map(variant -> variant.named(value)).toList();
        }
        List<String> values = literal || !value.contains(":") ? List.of(value) : Variants.values(value);
        Variants.requireRoom(variants.size() * values.size());
        return variants.stream()
                .flatMap(variant -> values.stream().map(each -> {
                    Variant longer = variant.with(id, each);
                    if (longer.values().size() == variant.values().size()) {
                        throw new BadInputException(
                                variant.algorithm().label() + " is given " + BadInputException.quote(id) + " twice.");
                    }
                    return longer;
                }))
                .toList();
    }

    /** Up to the next sign of the syntax, or text in double quotes, in which a double quote is doubled. */
    private String readWord() {
        if (peek() != '"') {
            int from = at;
            while (at < text.length() && ",[]=".indexOf(text.charAt(at)) < 0) {
                at++;
            }
            return text.substring(from, at).strip();
        }
        List<String> pieces = new ArrayList<>();
        while (text.startsWith("\"", at)) {
            int end = text.indexOf('"', at + 1);
            if (end < 0) {
                at = text.length();
                throw unexpected("a closing quotation mark");
            }
            pieces.add(text.substring(at + 1, end));
            at = end + 1;
        }
        return String.join("\"", pieces);
    }

    private char peek() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean take(char sign) {
        boolean found = peek() == sign;
        at += found ? 1 : 0;
        return found;
    }

    private BadInputException unexpected(String wanted) {
        return new BadInputException("The list of methods " + BadInputException.quote(text) + " needs " + wanted
                + (at < text.length() ? " at character " + (at + 1) : " at its end") + ".");
    }
}
