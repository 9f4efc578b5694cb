package viexplorer.experiment;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Parameter;
import viexplorer.solver.Settings;

/**
 * What a curve is: an algorithm, and the values that it holds fixed while the sliders move the rest.
 *
 * @param key names the curve in its setup, and stays while its values change: the algorithm's id, or "id#2" and so on
 * @param values by name and as text, the algorithm's own parameters and the options that the curve holds
 * @param name what the user called the curve; empty for none
 * @param pinned whether no slider moves it, so that an option which it does not hold has its default
 * @param hidden whether it is kept without being run or drawn
 */
public record Variant(
        String key, Algorithm algorithm, Map<String, String> values, String name, boolean pinned, boolean hidden) {
    /** The most curves that a setup may hold. */
    public static final int MOST = 64;

    private static final int LONGEST_NAME = 80;

    public Variant {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        name = name.replaceAll("\\p{Cntrl}", " ").strip();
        if (name.length() > LONGEST_NAME) {
            throw new BadInputException("A curve's name may have at most " + LONGEST_NAME + " characters.");
        }
    }

    /** The algorithm as the sliders set it. */
    public static Variant of(Algorithm algorithm) {
        return new Variant(algorithm.id(), algorithm, Map.of(), "", false, false);
    }

    /** Whether every slider moves it. */
    public boolean isPlain() {
        return values.isEmpty() && !pinned;
    }

    /** 1 where the key is the algorithm's id, and n for "id#n". */
    public int number() {
        return key.equals(algorithm.id()) ? 1 : Integer.parseInt(key.substring(key.lastIndexOf('#') + 1));
    }

    /** The user's name for it, or else its algorithm and values, such as "iPC II-2, α = 0.5". */
    public String label() {
        if (!name.isEmpty()) {
            return name;
        }
        Stream<String> details = pinned
                ? Stream.of("pinned")
                : values.entrySet().stream().map(value -> symbol(value.getKey()) + " = " + value.getValue());
        return Stream.concat(Stream.of(algorithm.label()), details).collect(Collectors.joining(", "));
    }

    /**
     * Holds one more value.
     *
     * @param id one of the algorithm's parameters, or an option that can change its run
     * @throws BadInputException if it has no such parameter, or the value is out of range
     */
    public Variant with(String id, String text) {
        Option<?> option = holdable()
                .filter(each -> each.id().equals(id) || symbol(each.id()).equals(id))
                .findFirst()
                .orElseThrow(() -> unknown(id));
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.put(option.id(), option.tidy(text));
        return holding(changed);
    }

    public Variant with(Parameter parameter, double value) {
        return with(parameter.id(), Numbers.exact(value));
    }

    /** Lets the sliders, or the default, set this value again. */
    public Variant without(String id) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.remove(id);
        return holding(changed);
    }

    public Variant named(String newName) {
        return new Variant(key, algorithm, values, newName, pinned, hidden);
    }

    public Variant hidden(boolean hide) {
        return new Variant(key, algorithm, values, name, pinned, hide);
    }

    /** The same curve under the first key that none of the others has. */
    public Variant keyedAmong(Collection<Variant> others) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(this::numbered)
                .filter(keyed -> others.stream().noneMatch(other -> other.key.equals(keyed.key)))
                .findFirst()
                .orElseThrow();
    }

    /** A new curve for the setup, which holds all that makes this one's run what it is now. */
    public Variant pinnedIn(Setup setup) {
        Variant pin = new Variant(key, algorithm, values, "", true, false).keyedAmong(setup.variants());
        List<Kick> kicks = appliedTo(setup).get(PerturbationOptions.KICKS).stream()
                .filter(kick -> kick.curve().equals(key))
                .map(kick -> new Kick(pin.key, kick.k(), kick.by()))
                .toList();
        Setup now = appliedTo(setup).with(PerturbationOptions.KICKS, kicks);
        Map<String, String> held = new LinkedHashMap<>(values);
        holdable()
                .filter(now::isSet)
                .forEach(option -> held.put(option.id(), now.text(option).orElseThrow()));
        // The fixed step also sets an own parameter of its name, which is then no option.
        ownParameters()
                .forEach(own -> MethodOptions.valueOf(own, this, now)
                        .ifPresent(value -> held.put(own.id(), Numbers.exact(value))));
        return pin.holding(held);
    }

    /** The setup of this curve's own run. */
    public Setup appliedTo(Setup setup) {
        Map<String, String> options = new HashMap<>(values);
        ownParameters().forEach(own -> options.remove(own.id()));
        Setup base = pinned
                ? setup.keeping(
                        option -> !canBeHeld(option) || setup.kind().marks().contains(option))
                : setup;
        return options.isEmpty() ? base : base.withEach(options);
    }

    /** The algorithm's parameters that are not shared sliders. */
    public List<Parameter> ownParameters() {
        return algorithm.parameters().stream()
                .filter(parameter -> !Settings.PARAMETERS.contains(parameter))
                .toList();
    }

    /** As {@code --method} takes it. */
    @Override
    public String toString() {
        return VariantSyntax.format(List.of(keyedAmong(List.of())));
    }

    Variant numbered(int number) {
        return new Variant(algorithm.id() + (number == 1 ? "" : "#" + number), algorithm, values, name, pinned, hidden);
    }

    /** Whether it makes sense only for the kind of problem that it was made on. */
    boolean holdsAProblem() {
        return pinned
                || holdable()
                        .anyMatch(option -> option.scope() == Option.Scope.PROBLEM && values.containsKey(option.id()));
    }

    private Variant holding(Map<String, String> changed) {
        return new Variant(key, algorithm, changed, name, pinned, hidden);
    }

    /** Own parameters hide the options of the same name. */
    private Stream<Option<?>> holdable() {
        List<Parameter> own = ownParameters();
        return Stream.concat(
                own.stream().map(parameter -> Option.number(Option.Scope.METHOD, parameter)),
                Setup.OPTIONS.stream()
                        .filter(option -> canBeHeld(option) && MethodOptions.reads(algorithm, option))
                        .filter(option -> own.stream()
                                .noneMatch(parameter -> parameter.id().equals(option.id()))));
    }

    private static boolean canBeHeld(Option<?> option) {
        return option.scope() != Option.Scope.VIEW && !option.isSharedByAllCurves();
    }

    private String symbol(String id) {
        return Stream.concat(
                        algorithm.parameters().stream(),
                        Stream.concat(
                                Stream.of(Settings.ZETA),
                                Setup.OPTIONS.stream().flatMap(option -> option.parameter().stream())))
                .filter(parameter -> parameter.id().equals(id))
                .findFirst()
                .map(Parameter::symbol)
                .filter(symbol -> !symbol.isEmpty())
                .orElse(id);
    }

    private BadInputException unknown(String id) {
        String known = holdable()
                .filter(option -> option.scope() == Option.Scope.METHOD)
                .map(Option::id)
                .collect(Collectors.joining(", "));
        return new BadInputException(
                algorithm.label() + " has no parameter " + BadInputException.quote(id) + "; it takes " + known + ".");
    }
}
