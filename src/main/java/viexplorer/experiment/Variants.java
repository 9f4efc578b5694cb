package viexplorer.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.methods.Algorithms;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Parameter;

/** The changes that a user makes to the curves of a setup. Each returns the changed setup. */
public final class Variants {
    /** Enough that 0:0.9:4 gives 0.3 and not its neighbour. */
    private static final int RANGE_DIGITS = 12;

    private static final int NAMED_VALUES = 2;
    private static final int LONGEST_PIN_LABEL = 60;

    private Variants() {}

    /** Changes one curve. */
    public static Setup change(Setup setup, String key, UnaryOperator<Variant> change) {
        return with(
                setup,
                setup.variants().stream().map(variant -> variant.key().equals(key) ? change.apply(variant) : variant));
    }

    /** Changes a curve, and the rest of its fan with it. */
    public static Setup changeFan(Setup setup, Variant member, UnaryOperator<Variant> change) {
        List<Variant> fan = setup.fanOf(member);
        return with(
                setup,
                setup.variants().stream().map(variant -> fan.contains(variant) ? change.apply(variant) : variant));
    }

    /** What was chosen for one of a curve's own parameters; empty where it has its default. */
    public static Optional<Double> chosen(Setup setup, Variant variant, Parameter own) {
        return MethodOptions.valueOf(own, variant, setup);
    }

    /** Removes curves, and their kicks with them. */
    public static Setup remove(Setup setup, Predicate<Variant> unwanted) {
        List<String> keys =
                setup.variants().stream().filter(unwanted).map(Variant::key).toList();
        List<Kick> kicks = setup.get(PerturbationOptions.KICKS).stream()
                .filter(kick -> !keys.contains(kick.curve()))
                .toList();
        return with(setup, setup.variants().stream().filter(unwanted.negate())).with(PerturbationOptions.KICKS, kicks);
    }

    /** Whether a curve of the algorithm that the sliders move is in view. */
    public static boolean isTicked(Setup setup, Algorithm algorithm) {
        return setup.shownVariants().stream().anyMatch(variant -> isLive(variant, algorithm));
    }

    /** Shows the algorithm's hidden curves again, or gives it a plain one, in the order in which algorithms are listed. */
    public static Setup tick(Setup setup, Algorithm algorithm) {
        if (setup.variants().stream().anyMatch(variant -> isLive(variant, algorithm))) {
            return hide(setup, variant -> isLive(variant, algorithm), false);
        }
        List<Variant> all = new ArrayList<>(setup.variants());
        long place = all.stream()
                .takeWhile(other -> !other.pinned() && rank(other.algorithm()) <= rank(algorithm))
                .count();
        all.add((int) place, Variant.of(algorithm).keyedAmong(all));
        return with(setup, all.stream());
    }

    /** Takes the algorithm's curves out of view, but for its pins. Those that a tick could not make again are only hidden. */
    public static Setup untick(Setup setup, Algorithm algorithm) {
        return putAway(setup, variant -> isLive(variant, algorithm));
    }

    /** Takes curves out of view. Those that a tick could not make again are only hidden. */
    public static Setup putAway(Setup setup, Predicate<Variant> unwanted) {
        List<String> kicked =
                setup.get(PerturbationOptions.KICKS).stream().map(Kick::curve).toList();
        Setup fewer = remove(
                setup,
                unwanted.and(variant -> variant.equals(Variant.of(variant.algorithm()))
                        && Algorithms.all().contains(variant.algorithm())
                        && !kicked.contains(variant.key())));
        return hide(fewer, unwanted, true);
    }

    /** Keeps the present settings of a curve as a new one, named by its number and its chief values. The focus stays. */
    public static Setup pin(Setup setup, Variant variant) {
        Variant pin = variant.pinnedIn(setup);
        Variant chief = Variant.of(pin.algorithm());
        for (Parameter parameter : pin.algorithm().parameters()) {
            String value = pin.values().get(parameter.id());
            chief = value == null || chief.values().size() == NAMED_VALUES ? chief : chief.with(parameter.id(), value);
        }
        String start = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "Pin " + number + ": ")
                .filter(free -> setup.variants().stream()
                        .noneMatch(other -> other.name().startsWith(free)))
                .findFirst()
                .orElseThrow();
        String name = Stream.of(chief.label(), pin.algorithm().label())
                .filter(label -> label.length() <= LONGEST_PIN_LABEL)
                .findFirst()
                .orElse("");
        return focusing(
                with(setup, Stream.concat(setup.variants().stream(), Stream.of(pin.named(start + name)))),
                setup.focused());
    }

    /**
     * Replaces a curve, or the fan that it is in, by a curve for each value of one parameter. With no values, one curve
     * is left, which the parameter's slider moves again. They all take the curve's kicks. The focus goes to the one
     * with the curve's present value, or else to the last, whose shade is the strongest.
     */
    public static Setup fan(Setup setup, Variant variant, String parameter, List<String> values) {
        List<Variant> old = setup.fanOf(variant);
        Variant base = variant.without(parameter).named("");
        for (String id : variant.values().keySet()) {
            if (old.stream()
                    .anyMatch(other -> !Objects.equals(
                            other.values().get(id), variant.values().get(id)))) {
                base = base.without(id);
            }
        }
        List<Variant> all = new ArrayList<>(setup.variants());
        int place = all.indexOf(old.get(0));
        all.removeAll(old);
        List<Variant> wanted = values.isEmpty()
                ? (all.contains(base.numbered(1)) ? List.of() : List.of(base))
                : values.stream().map(holding(base, parameter)).distinct().toList();
        List<Variant> made = new ArrayList<>();
        for (Variant each : wanted) {
            Variant keyed = each.named(old.stream()
                            .filter(other -> other.values().equals(each.values()))
                            .map(Variant::name)
                            .findFirst()
                            .orElse(""))
                    .keyedAmong(all);
            all.add(place++, keyed);
            made.add(keyed);
        }
        Setup fanned = with(setup, all.stream()).with(PerturbationOptions.KICKS, kicksPassedOn(setup, variant, made));
        Job present = Job.of(setup, variant);
        return Stream.concat(
                        made.stream().filter(each -> Job.of(fanned, each).equals(present)),
                        made.stream().skip(Math.max(0, made.size() - 1)))
                .findFirst()
                .map(chosen -> focusing(fanned, chosen))
                .orElse(fanned);
    }

    /** Reads a list such as "0.2 0.5 0.8", or a range a:b:n of n values with both ends included. */
    public static List<String> values(String text) {
        if (!text.contains(":")) {
            List<String> words = Arrays.stream(text.split("[;\\s]+|,\\s+|(?<=\\.\\d{1,20}),|,(?=-?\\d*\\.)", -1))
                    .filter(word -> !word.isEmpty())
                    .distinct()
                    .toList();
            requireRoom(words.size());
            return words;
        }
        String[] parts = text.split(":", -1);
        if (parts.length != 3 || !parts[2].strip().matches("0*[1-9]\\d{0,8}")) {
            throw new BadInputException(
                    "A range is FROM:TO:COUNT, such as 0:0.9:4, not " + BadInputException.quote(text) + ".");
        }
        double from = Numbers.parse(parts[0]);
        double to = Numbers.parse(parts[1]);
        int count = Integer.parseInt(parts[2].strip());
        requireRoom(count);
        if (count == 1 && from != to) {
            throw new BadInputException(
                    "The range " + BadInputException.quote(text) + " needs at least 2 values to include both ends.");
        }
        BigDecimal first = BigDecimal.valueOf(from);
        BigDecimal width = BigDecimal.valueOf(to).subtract(first);
        return IntStream.range(0, count)
                .mapToDouble(i -> i == 0
                        ? from
                        : i == count - 1
                                ? to
                                : Numbers.round(
                                        first.add(width.multiply(BigDecimal.valueOf(i))
                                                        .divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL128))
                                                .doubleValue(),
                                        RANGE_DIGITS))
                .mapToObj(Numbers::exact)
                .distinct()
                .toList();
    }

    private static Function<String, Variant> holding(Variant base, String parameter) {
        return value -> base.with(parameter, value);
    }

    private static List<Kick> kicksPassedOn(Setup setup, Variant from, List<Variant> heirs) {
        List<String> replaced = setup.fanOf(from).stream().map(Variant::key).toList();
        List<Kick> kicks = setup.get(PerturbationOptions.KICKS);
        List<Kick> passed = Stream.concat(
                        kicks.stream().filter(kick -> !replaced.contains(kick.curve())),
                        heirs.stream()
                                .flatMap(heir -> kicks.stream()
                                        .filter(kick -> kick.curve().equals(from.key()))
                                        .map(kick -> new Kick(heir.key(), kick.k(), kick.by()))))
                .toList();
        if (passed.size() > Kick.MOST) {
            throw new BadInputException(
                    "A setup may hold at most " + Kick.MOST + " kicks, and each curve of a fan takes them all.");
        }
        return passed;
    }

    private static Setup focusing(Setup setup, Variant variant) {
        return setup.with(ViewOptions.FOCUSED_CURVE, variant.key());
    }

    private static Setup hide(Setup setup, Predicate<Variant> chosen, boolean hidden) {
        return with(
                setup,
                setup.variants().stream().map(variant -> chosen.test(variant) ? variant.hidden(hidden) : variant));
    }

    private static boolean isLive(Variant variant, Algorithm algorithm) {
        return !variant.pinned() && variant.algorithm().id().equals(algorithm.id());
    }

    private static int rank(Algorithm algorithm) {
        int listed = Algorithms.all().indexOf(algorithm);
        return listed < 0 ? Integer.MAX_VALUE : listed;
    }

    static void requireRoom(int curves) {
        if (curves > Variant.MOST) {
            throw new BadInputException(
                    "A setup may hold at most " + Variant.MOST + " curves, and this makes " + curves + ".");
        }
    }

    static List<Variant> requireSome(List<Variant> variants) {
        requireRoom(variants.size());
        if (variants.stream().allMatch(Variant::hidden)) {
            throw new BadInputException("At least one curve must stay in view.");
        }
        return variants;
    }

    private static Setup with(Setup setup, Stream<Variant> variants) {
        return FigureOptions.tidied(setup.with(MethodOptions.VARIANTS, requireSome(variants.toList())));
    }
}
