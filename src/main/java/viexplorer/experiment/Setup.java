package viexplorer.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.io.ArrayReference;
import viexplorer.solver.Method;

/** All that the user chose for one screen. Immutable; an option that is not set has its default. */
public final class Setup {
    /** The paper's experiment. */
    public static final Setup DEFAULT = new Setup(Map.of());

    public static final List<Option<?>> OPTIONS = Stream.of(
                    ProblemOptions.ALL, MethodOptions.ALL, PerturbationOptions.ALL, ViewOptions.ALL)
            .flatMap(List::stream)
            .toList();

    private static final Map<Source, Option<?>> MARKS = new EnumMap<>(Map.of(
            Source.ARRAYS,
            ProblemOptions.MATRIX,
            Source.TABLE,
            ProblemOptions.TABLE,
            Source.SIGNAL,
            ProblemOptions.SIGNAL,
            Source.PLANE,
            ProblemOptions.FIELD));

    private final Map<Option<?>, Object> values;
    private final Source source;

    private Setup(Map<Option<?>, Object> values) {
        this.values = values;
        source = values.isEmpty()
                ? Source.GENERATED
                : MARKS.keySet().stream()
                        .filter(marked -> values.containsKey(MARKS.get(marked)))
                        .findFirst()
                        .orElse(Source.GENERATED);
    }

    public static Option<?> option(String id) {
        return OPTIONS.stream()
                .filter(option -> option.id().equals(id))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("There is no option named " + BadInputException.quote(id) + "."));
    }

    public Source source() {
        return source;
    }

    public boolean isPlane() {
        return source == Source.PLANE;
    }

    public boolean hasTruth() {
        return source == Source.GENERATED || source == Source.SIGNAL || isSet(ProblemOptions.TRUTH);
    }

    public boolean isSet(Option<?> option) {
        return values.containsKey(option);
    }

    /** The value that was set, or else the default if the option has one. */
    @SuppressWarnings("unchecked") // Only with(Option<T>, T) puts values in.
    public <T> Optional<T> find(Option<T> option) {
        return isSet(option) ? Optional.ofNullable((T) values.get(option)) : option.defaultIn(this);
    }

    public <T> T get(Option<T> option) {
        return find(option)
                .orElseThrow(() -> new BadInputException(
                        "The option --" + option.id() + " is needed for " + source.inWords() + "."));
    }

    public <T> Optional<String> text(Option<T> option) {
        return find(option).map(option::format);
    }

    /** A change of source drops the options that belong to the old one, and its radius and scaling. */
    public <T> Setup with(Option<T> option, T value) {
        Map<Option<?>, Object> changed = new HashMap<>(values);
        MARKS.forEach((marked, mark) -> {
            if (mark.equals(option) && marked != source) {
                changed.keySet()
                        .removeIf(
                                old -> !old.appliesTo(marked) || (source != Source.GENERATED && suitsOnlyItsData(old)));
            }
        });
        if (option.constantDefault().filter(value::equals).isPresent()) {
            changed.remove(option);
        } else {
            changed.put(option, value);
        }
        return new Setup(changed);
    }

    public <T> Setup withText(Option<T> option, String text) {
        return with(option, option.parse(text));
    }

    /** Applies options given by name, as on the command line. An example among them is the base for the rest. */
    public Setup withTexts(Map<String, String> texts) {
        String example = texts.get(ViewOptions.EXAMPLE.id());
        return (example == null ? this : ViewOptions.EXAMPLE.parse(example).setup()).withEach(texts);
    }

    Setup withEach(Map<String, String> texts) {
        List<Option<?>> given = texts.keySet().stream()
                .<Option<?>>map(Setup::option)
                .sorted(Comparator.comparing((Option<?> option) -> !MARKS.containsValue(option))
                        .thenComparing(OPTIONS::indexOf))
                .toList();
        Setup setup = this;
        for (Option<?> option : given) {
            setup = setup.withText(option, requireNonNull(texts.get(option.id())));
        }
        for (Option<?> option : given) {
            if (!option.appliesTo(setup.source)) {
                throw new BadInputException(
                        "The option --" + option.id() + " does not apply to " + setup.source.inWords() + ".");
            }
        }
        return given.contains(ProblemOptions.RADIUS_SHARE) && !given.contains(ProblemOptions.RADIUS)
                ? setup.without(ProblemOptions.RADIUS)
                : setup;
    }

    public Setup without(Option<?>... options) {
        return keeping(option -> !List.of(options).contains(option));
    }

    /** Only the options that pass; the rest go back to their defaults. */
    public Setup keeping(Predicate<Option<?>> wanted) {
        Map<Option<?>, Object> kept = new HashMap<>(values);
        kept.keySet().removeIf(wanted.negate());
        return new Setup(kept);
    }

    /** Equal for setups with the same problem. */
    public Setup problemPart() {
        return keeping(option -> option.scope() == Option.Scope.PROBLEM);
    }

    /** Equal for setups that differ only in what they show. */
    public Setup withoutView() {
        return keeping(option -> option.scope() != Option.Scope.VIEW);
    }

    /** The options that are set, by name, in the order of their declaration. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        OPTIONS.stream()
                .filter(this::isSet)
                .forEach(option -> texts.put(option.id(), text(option).orElseThrow()));
        return texts;
    }

    /** The data files that the problem reads. */
    public Map<Option<ArrayReference>, ArrayReference> files() {
        Map<Option<ArrayReference>, ArrayReference> files = new LinkedHashMap<>();
        for (Option<ArrayReference> option : ProblemOptions.FILES) {
            find(option)
                    .filter(file -> ProblemOptions.builtIn(option, file).isEmpty())
                    .ifPresent(file -> files.put(option, file));
        }
        return files;
    }

    public List<Method> methods() {
        return get(MethodOptions.METHODS);
    }

    /** The method in focus, which is always one of those chosen. */
    public Method focus() {
        Method wanted = get(ViewOptions.FOCUS);
        return methods().contains(wanted) ? wanted : methods().get(methods().size() - 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Setup that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return texts().toString();
    }

    private static boolean suitsOnlyItsData(Option<?> option) {
        return option.equals(ProblemOptions.RADIUS)
                || option.equals(ProblemOptions.RADIUS_SHARE)
                || option.equals(ProblemOptions.SCALE);
    }
}
