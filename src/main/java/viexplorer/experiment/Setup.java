package viexplorer.experiment;

import java.util.ArrayList;
import java.util.Collection;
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
import viexplorer.solver.Parameter;

/** All that the user chose for one screen. Immutable; an option that is not set has its default. */
public final class Setup {
    public static final List<Option<?>> OPTIONS = Stream.of(
                    ProblemOptions.ALL,
                    MethodOptions.ALL,
                    PerturbationOptions.ALL,
                    ViewOptions.ALL,
                    FigureOptions.ALL,
                    Kinds.options())
            .<Option<?>>flatMap(Collection::stream)
            .distinct()
            .toList();

    /** The options that name a problem, and so its kind. */
    static final List<Option<?>> MARKS = Kinds.all().stream()
            .<Option<?>>flatMap(kind -> kind.marks().stream())
            .toList();

    private static final Map<Option<?>, Source> SOURCES = Map.of(
            ProblemOptions.MATRIX,
            Source.ARRAYS,
            ProblemOptions.TABLE,
            Source.TABLE,
            ProblemOptions.SIGNAL,
            Source.SIGNAL,
            ProblemOptions.FIELD,
            Source.PLANE);

    /** The paper's experiment. */
    public static final Setup DEFAULT = new Setup(Map.of());

    private final Map<Option<?>, Object> values;
    private final Source source;
    private final ProblemKind<?> kind;

    private Setup(Map<Option<?>, Object> values) {
        this.values = values;
        Optional<Option<?>> mark = MARKS.stream().filter(values::containsKey).findFirst();
        source = mark.map(option -> SOURCES.getOrDefault(option, Source.OTHER)).orElse(Source.GENERATED);
        // With no mark it is the generated problem, which is of the kind of a measured signal.
        kind = Kinds.markedBy(mark.orElse(ProblemOptions.SIGNAL));
    }

    public static Option<?> option(String id) {
        return OPTIONS.stream()
                .filter(option -> option.id().equals(id))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("There is no option named " + BadInputException.quote(id) + "."));
    }

    public ProblemKind<?> kind() {
        return kind;
    }

    public Source source() {
        return source;
    }

    public boolean isPlane() {
        return source == Source.PLANE;
    }

    public boolean hasTruth() {
        return source == Source.GENERATED
                || source == Source.SIGNAL
                || isSet(ProblemOptions.TRUTH)
                || kind.hasTruth(this);
    }

    public boolean isSet(Option<?> option) {
        return values.containsKey(option.stored());
    }

    /** The value that was set, or else the default if the option has one. */
    @SuppressWarnings("unchecked") // Only with(Option<T>, T) puts values in.
    public <T> Optional<T> find(Option<T> option) {
        return option.readAlias(this)
                .or(() -> isSet(option) ? Optional.ofNullable((T) values.get(option)) : option.defaultIn(this));
    }

    public <T> T get(Option<T> option) {
        return find(option)
                .orElseThrow(() -> new BadInputException(
                        "The option --" + option.id() + " is needed for " + kind.inWords(this) + "."));
    }

    public <T> Optional<String> text(Option<T> option) {
        return find(option).map(option::format);
    }

    /** A change of source drops the options and the pinned curves that belong to the old one, and its radius and scaling. */
    public <T> Setup with(Option<T> option, T value) {
        return option.setAlias(this, value).orElseGet(() -> {
            Map<Option<?>, Object> changed = new HashMap<>(
                    MARKS.contains(option) && !isSet(option)
                            ? carriedTo(new Setup(Map.of(option, value))).values
                            : values);
            if (option.constantDefault().filter(value::equals).isPresent()
                    && option.usualIn(this).isEmpty()) {
                changed.remove(option);
            } else {
                changed.put(option, value);
            }
            return new Setup(changed);
        });
    }

    private Setup carriedTo(Setup marked) {
        Setup kept = keeping(old -> old.appliesTo(marked)
                && !MARKS.contains(old)
                && (source == Source.GENERATED || !suitsOnlyItsData(old)));
        List<Variant> general =
                variants().stream().filter(variant -> !variant.holdsAProblem()).toList();
        return general.stream().allMatch(Variant::hidden)
                ? kept.without(MethodOptions.VARIANTS)
                : kept.with(MethodOptions.VARIANTS, general);
    }

    public <T> Setup withText(Option<T> option, String text) {
        return with(option, option.parse(text));
    }

    /** Applies options given by name, as on the command line. An example among them is the base for the rest. */
    public Setup withTexts(Map<String, String> texts) {
        return withTexts(texts, TypedTexts.ON_DISK);
    }

    /** The same, with any typed text that the options name taken from {@code typed}. */
    public Setup withTexts(Map<String, String> texts, TypedTexts typed) {
        String example = texts.get(ViewOptions.EXAMPLE.id());
        return (example == null ? this : ViewOptions.EXAMPLE.parse(example).setup()).withEach(texts, typed);
    }

    /** For options that name no typed text. */
    Setup withEach(Map<String, String> texts) {
        return withEach(texts, TypedTexts.of(Map.of()));
    }

    Setup withEach(Map<String, String> texts, TypedTexts typed) {
        return OptionTexts.applyTo(this, texts, typed);
    }

    /** The problem's own numbers, such as its size, with the defaults and ranges that they have here. */
    public List<Parameter> parameters() {
        return kind.parameters(this);
    }

    /** The value of one of its {@link #parameters}: the one chosen, or else its default. */
    public double value(Parameter parameter) {
        return get(ProblemOptions.PARAMS)
                .byName()
                .getOrDefault(
                        parameter.id(),
                        parameters().stream()
                                .filter(own -> own.id().equals(parameter.id()))
                                .findFirst()
                                .orElse(parameter)
                                .standard());
    }

    /** Chooses a value for one of its {@link #parameters}. */
    public Setup with(Parameter parameter, double value) {
        ParamValues chosen = new ParamValues(Map.of(parameter.id(), parameter.check(value)));
        return with(ProblemOptions.PARAMS, get(ProblemOptions.PARAMS).and(chosen));
    }

    /** Gives one of its {@link #parameters} its default again. */
    public Setup without(Parameter parameter) {
        return with(ProblemOptions.PARAMS, get(ProblemOptions.PARAMS).keeping(name -> !name.equals(parameter.id())));
    }

    public Setup without(Option<?>... options) {
        return keeping(option ->
                Stream.of(options).noneMatch(unwanted -> unwanted.stored().equals(option)));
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

    /** The typed texts that the options hold, under the names that {@link #texts} gives them. */
    public Map<String, String> typedTexts() {
        Map<String, String> typed = new LinkedHashMap<>();
        OPTIONS.forEach(option -> typed.putAll(option.typedTextsIn(this)));
        return typed;
    }

    /** The data files that the problem reads. */
    public Map<Option<ArrayReference>, ArrayReference> files() {
        Map<Option<ArrayReference>, ArrayReference> files = new LinkedHashMap<>();
        for (Option<ArrayReference> option : kind.files()) {
            find(option)
                    .filter(file -> !kind.isBuiltIn(option, file.toString()))
                    .ifPresent(file -> files.put(option, file));
        }
        return files;
    }

    /** The curves, hidden ones too. */
    public List<Variant> variants() {
        return get(MethodOptions.VARIANTS);
    }

    public List<Variant> shownVariants() {
        return variants().stream().filter(variant -> !variant.hidden()).toList();
    }

    /** The curve in focus, which is always one in view: the one asked for, another of its algorithm, or else the last. */
    public Variant focused() {
        String key = get(ViewOptions.FOCUSED_CURVE);
        List<Variant> shown = shownVariants();
        return shown.stream()
                .filter(variant -> variant.key().equals(key))
                .findFirst()
                .or(() -> shown.stream()
                        .filter(variant ->
                                (key + "#").startsWith(variant.algorithm().id() + "#"))
                        .findFirst())
                .orElse(shown.get(shown.size() - 1));
    }

    /** The curves of one algorithm that hold values of the same parameters, in order. A curve in no fan is alone. */
    public List<Variant> fanOf(Variant variant) {
        if (variant.pinned() || variant.isPlain()) {
            return List.of(variant);
        }
        return variants().stream()
                .filter(other -> !other.pinned()
                        && other.algorithm().equals(variant.algorithm())
                        && other.values().keySet().equals(variant.values().keySet()))
                .toList();
    }

    /**
     * The built-in methods among the curves in view.
     *
     * @deprecated use {@link #shownVariants}
     */
    @Deprecated
    public List<Method> methods() {
        return shownVariants().stream()
                .map(Variant::algorithm)
                .filter(Method.class::isInstance)
                .map(Method.class::cast)
                .distinct()
                .toList();
    }

    /**
     * The method of the curve in focus, which must be a built-in one.
     *
     * @deprecated use {@link #focused}
     */
    @Deprecated
    public Method focus() {
        return Method.of(focused().algorithm());
    }

    /** What the convergence chart can show, the usual one first. */
    public List<Scalar> charted() {
        List<Scalar> charted = new ArrayList<>(kind.charted(this));
        charted.addAll(List.of(Quantity.STEP, Quantity.BETA, Quantity.RHO, Quantity.ALPHA));
        if (get(PerturbationOptions.KIND) == PerturbationOptions.Kind.STEER) {
            charted.add(Quantity.PHI);
        }
        return charted;
    }

    /** What the convergence chart shows: the chosen scalar, or the usual one where that does not apply. */
    public Scalar yAxis() {
        List<Scalar> charted = charted();
        return charted.stream()
                .filter(scalar -> scalar.id().equals(get(ViewOptions.CHARTED)))
                .findFirst()
                .orElse(charted.get(0));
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
