package viexplorer.experiment.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import viexplorer.base.BadInputException;

/**
 * A text for each of several figures or curves, written {@code @signal: Spikes @convergence: Error}. Any other text is
 * one for all, as is the key {@code *}. After a key, {@code @@} stands for {@code @}.
 */
public record KeyedText(Map<String, String> texts) {
    public static final KeyedText NONE = new KeyedText(Map.of());

    private static final String ALL = "*";
    private static final int LONGEST = 200;
    private static final int MOST_KEYS = 200;
    private static final Pattern KEY = Pattern.compile("(?:^| )@([^@].{0,200}?):(?= |$)");

    /** {@code check} refuses a bad value, and returns a good one as it is to be kept. */
    public static KeyedText parse(String text, UnaryOperator<String> check) {
        String line = oneLine(text);
        List<MatchResult> keys =
                KEY.matcher(line).results().limit(MOST_KEYS + 1).toList();
        if (keys.isEmpty() || keys.get(0).start() > 0) {
            return NONE.with(ALL, check.apply(line));
        }
        KeyedText parsed = NONE;
        for (int i = 0; i < keys.size(); i++) {
            String value = line.substring(
                    keys.get(i).end(), i + 1 < keys.size() ? keys.get(i + 1).start() : line.length());
            parsed = parsed.with(
                    keys.get(i).group(1).strip(), check.apply(value.strip().replace("@@", "@")));
        }
        return parsed;
    }

    public Optional<String> of(String key) {
        return Optional.ofNullable(texts.getOrDefault(key, texts.get(ALL)));
    }

    /** The keys that are named one by one. */
    public List<String> keys() {
        return texts.keySet().stream().filter(key -> !key.equals(ALL)).toList();
    }

    public KeyedText with(String key, String text) {
        Map<String, String> changed = new TreeMap<>(texts);
        changed.put(key, oneLine(text));
        if (text.length() > LONGEST || changed.size() > MOST_KEYS) {
            throw new BadInputException("A figure's text may have at most " + LONGEST
                    + " characters, and an option at most " + MOST_KEYS + " of them.");
        }
        return new KeyedText(changed);
    }

    /** Leaves one key with no text. A text for all is first given to each of the {@code others}. */
    public KeyedText without(String key, List<String> others) {
        Map<String, String> changed = new TreeMap<>(texts);
        Optional.ofNullable(changed.remove(ALL))
                .ifPresent(text -> others.forEach(other -> changed.putIfAbsent(other, text)));
        changed.remove(key);
        return new KeyedText(changed);
    }

    /** Without the texts of any other keys. One for all stays. */
    public KeyedText only(List<String> keys) {
        Map<String, String> kept = new TreeMap<>(texts);
        kept.keySet().removeIf(key -> !key.equals(ALL) && !keys.contains(key));
        return new KeyedText(kept);
    }

    /** A text for all becomes the text of this key alone. */
    public KeyedText narrowedTo(String key) {
        return of(key).map(text -> without(key, List.of()).with(key, text)).orElse(this);
    }

    @Override
    public String toString() {
        String forAll = texts.get(ALL);
        return texts.size() == 1 && forAll != null && !forAll.startsWith("@")
                ? forAll
                : texts.entrySet().stream()
                        .map(entry ->
                                "@" + entry.getKey() + ": " + entry.getValue().replace("@", "@@"))
                        .collect(Collectors.joining(" "));
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\u2028\\u2029]", " ").strip();
    }
}
