package viexplorer.experiment;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.solver.Choice;
import viexplorer.solver.Parameter;

/** One thing that a user can choose, declared once. Controls, command line, lessons and saved files all read this. */
public final class Option<T> {
    /** What a change of the option makes stale. */
    public enum Scope {
        PROBLEM,
        METHOD,
        PERTURBATION,
        VIEW
    }

    /** How values are written and read; {@code pattern} stands for a value in the help. */
    record Syntax<T>(String pattern, Function<String, T> parse, Function<T, String> format) {}

    private final Scope scope;
    private final String id;
    private final String label;
    private final String help;
    private final Syntax<T> syntax;
    private List<T> choices = List.of();
    private Set<Source> sources = EnumSet.allOf(Source.class);
    private @Nullable Parameter parameter;
    private @Nullable T standard;
    private @Nullable Function<Setup, T> automatic;
    private @Nullable Alias<T, ?> alias;
    private boolean shared;
    private @Nullable Typed<T> typed;

    /** How a value that names typed texts is read, and which texts it holds, by those names. */
    private record Typed<T>(BiFunction<String, TypedTexts, T> parse, Function<T, Map<String, String>> texts) {}

    /** An option that is an older, narrower way to read and set another. */
    private record Alias<T, B>(Option<B> base, Function<T, B> widen, Function<Setup, T> read) {
        Setup set(Setup setup, T value) {
            return setup.with(base, widen.apply(value));
        }
    }

    Option(Scope scope, String id, String label, String help, Syntax<T> syntax) {
        this.scope = scope;
        this.id = id;
        this.label = label;
        this.help = help;
        this.syntax = syntax;
    }

    /** A number, whose default is the parameter's unless that is NaN. */
    public static Option<Double> number(Scope scope, Parameter parameter) {
        Function<String, Double> parse = text -> parameter.check(readNumber(parameter, text));
        Syntax<Double> syntax = new Syntax<>(
                parameter.allowed().whole() ? "N" : "X",
                parse,
                value -> value.isInfinite() ? "inf" : Numbers.exact(value));
        Option<Double> option = new Option<>(scope, parameter.id(), parameter.label(), parameter.help(), syntax);
        option.parameter = parameter;
        return Double.isNaN(parameter.standard()) ? option : option.standard(parameter.standard());
    }

    /** One of an enum's constants, by default the first. */
    public static <E extends Enum<E> & Choice> Option<E> choice(
            Scope scope, String id, String label, Class<E> type, String help) {
        List<E> choices = List.of(type.getEnumConstants());
        Option<E> option = new Option<>(
                scope,
                id,
                label,
                help,
                new Syntax<>(Choice.ids(choices, "|"), text -> Choice.parse(type, label, text), Choice::id));
        option.choices = choices;
        return option.standard(choices.get(0));
    }

    public static Option<Boolean> flag(Scope scope, String id, String label, String help) {
        Function<String, Boolean> parse = text -> switch (text.strip()) {
            case "true" -> true;
            case "false" -> false;
            default ->
                throw new BadInputException(
                        "The option " + id + " is true or false, not " + BadInputException.quote(text) + ".");
        };
        return new Option<>(scope, id, label, help, new Syntax<>("true|false", parse, String::valueOf)).standard(false);
    }

    /** A value whose {@code toString} is what {@code parse} reads. */
    public static <T> Option<T> text(
            Scope scope, String id, String label, String pattern, Function<String, T> parse, String help) {
        return new Option<>(scope, id, label, help, new Syntax<>(pattern, parse, String::valueOf));
    }

    /**
     * A value that can name typed texts, such as "mine.method", which a saved setup then carries.
     *
     * @param texts the texts that a value holds, under the names that {@code format} gives them
     */
    public static <T> Option<T> typed(
            Scope scope,
            String id,
            String label,
            String pattern,
            BiFunction<String, TypedTexts, T> parse,
            Function<T, String> format,
            Function<T, Map<String, String>> texts,
            String help) {
        Option<T> option = new Option<>(
                scope, id, label, help, new Syntax<>(pattern, text -> parse.apply(text, TypedTexts.ON_DISK), format));
        option.typed = new Typed<>(parse, texts);
        return option;
    }

    /** Sets the default, while the option is being declared. */
    public Option<T> standard(T value) {
        standard = value;
        return this;
    }

    /** Reads and sets {@code base}, and has no value of its own. */
    <B> Option<T> aliasOf(Option<B> base, Function<T, B> widen, Function<Setup, T> read) {
        alias = new Alias<>(base, widen, read);
        return this;
    }

    /** No curve can hold a value of its own, not even a pinned one: so it is with what names the data. */
    public Option<T> sharedByAllCurves() {
        shared = true;
        return this;
    }

    boolean isSharedByAllCurves() {
        return shared;
    }

    /** The option under which a setup keeps this one's value. */
    Option<?> stored() {
        return alias == null ? this : alias.base;
    }

    Optional<T> readAlias(Setup setup) {
        return Optional.ofNullable(alias).map(other -> other.read.apply(setup));
    }

    Optional<Setup> setAlias(Setup setup, T value) {
        return Optional.ofNullable(alias).map(other -> other.set(setup, value));
    }

    /** Checks a value, and spells it in the one way in which it is written. */
    String tidy(String text) {
        return format(parse(text));
    }

    /** A default that depends on the rest of the setup. */
    Option<T> automatic(Function<Setup, T> rule) {
        automatic = rule;
        return withoutStandard();
    }

    Option<T> withoutStandard() {
        standard = null;
        return this;
    }

    Option<T> only(Source first, Source... rest) {
        sources = EnumSet.of(first, rest);
        return this;
    }

    Option<T> onlyInRecovery() {
        return only(Source.GENERATED, Source.ARRAYS, Source.TABLE, Source.SIGNAL);
    }

    public Scope scope() {
        return scope;
    }

    /** The name on the command line, in lessons and in saved files. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    public String pattern() {
        return syntax.pattern();
    }

    /** The values to pick from; empty unless the option is a choice. */
    public List<T> choices() {
        return choices;
    }

    /** The range and the slider's travel, where the option is a number. */
    public Optional<Parameter> parameter() {
        return Optional.ofNullable(parameter);
    }

    public boolean appliesTo(Source source) {
        return sources.contains(source);
    }

    /** Whether the option has a part in this setup's kind of problem. */
    public boolean appliesTo(Setup setup) {
        return Kinds.options().contains(this) ? setup.kind().takes(this, setup) : appliesTo(setup.source());
    }

    /** Takes any text that the value names from {@code from}. */
    T parse(String text, TypedTexts from) {
        return typed == null ? parse(text) : typed.parse.apply(text, from);
    }

    /** The typed texts that the setup's value of this option holds. */
    Map<String, String> typedTextsIn(Setup setup) {
        return typed == null || !setup.isSet(this) ? Map.of() : typed.texts.apply(setup.get(this));
    }

    /** Any text that the value names is read from disk. */
    public T parse(String text) {
        return syntax.parse().apply(text);
    }

    public String format(T value) {
        return syntax.format().apply(value);
    }

    /** The default, where it is the same in every setup. */
    public Optional<T> constantDefault() {
        return Optional.ofNullable(standard);
    }

    Optional<T> defaultIn(Setup setup) {
        return usualIn(setup).or(() -> automatic == null ? constantDefault() : Optional.of(automatic.apply(setup)));
    }

    Optional<T> usualIn(Setup setup) {
        return setup.kind().usual(this, setup).map(this::parse);
    }

    @Override
    public String toString() {
        return id;
    }

    private static double readNumber(Parameter parameter, String text) {
        if (text.strip().matches("(?i)inf|infinity|∞")) {
            return Double.POSITIVE_INFINITY;
        }
        try {
            return Numbers.parse(text);
        } catch (BadInputException e) {
            throw new BadInputException(
                    "The " + parameter.label() + " must be a finite number, not " + BadInputException.quote(text) + ".",
                    e);
        }
    }
}
