package viexplorer.experiment;

import static viexplorer.experiment.Option.Scope.METHOD;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.methods.Algorithms;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Cap;
import viexplorer.solver.Choice;
import viexplorer.solver.Method;
import viexplorer.solver.Parameter;
import viexplorer.solver.Settings;
import viexplorer.solver.StepRule;
import viexplorer.solver.StopRule;

/** The options that say how it is solved. */
public final class MethodOptions {

    public static final Option<List<Variant>> VARIANTS = Option.<List<Variant>>typed(
                    METHOD,
                    "method",
                    "methods",
                    "ID[,ID…]",
                    (text, texts) -> Variants.requireSome(VariantSyntax.parse(text, texts)),
                    VariantSyntax::format,
                    VariantSyntax::typedTexts,
                    "The methods to run: .method files of your own, and any of " + Algorithms.ids()
                            + ". By default, the paper's seven. Values in brackets hold for that curve alone, and FROM:TO:COUNT gives a curve for each value: pc2[gamma=0.6],ipc2-2[alpha=0:0.9:4].")
            .standard(plain(Method.ofThePaper()))
            .sharedByAllCurves();

    /**
     * The built-in methods among the curves.
     *
     * @deprecated use {@link #VARIANTS}
     */
    @Deprecated
    public static final Option<List<Method>> METHODS = new Option<>(
                    METHOD,
                    VARIANTS.id(),
                    VARIANTS.label(),
                    VARIANTS.help(),
                    new Option.Syntax<List<Method>>(
                            VARIANTS.pattern(), MethodOptions::parseMethods, methods -> Choice.ids(methods, ",")))
            .standard(Method.ofThePaper())
            .aliasOf(VARIANTS, MethodOptions::plain, Setup::methods);

    public static final Option<Double> GAMMA = Option.number(METHOD, Settings.GAMMA);
    public static final Option<Double> NU = Option.number(METHOD, Settings.NU);
    public static final Option<Double> ALPHA = inertia(Settings.ALPHA);
    public static final Option<Double> ALPHA1 = inertia(Settings.ALPHA1);
    public static final Option<Double> ALPHA2 = inertia(Settings.ALPHA2);
    public static final Option<Cap> ZETA = new Option<>(
                    METHOD,
                    Settings.ZETA.id(),
                    Settings.ZETA.label(),
                    Settings.ZETA.help(),
                    new Option.Syntax<>("auto|paper|off|X", MethodOptions::parseCap, MethodOptions::formatCap))
            .standard(Cap.AUTO);
    public static final Option<Double> BETA =
            Option.number(METHOD, Settings.BETA).automatic(setup -> Settings.BETA.standard());
    public static final Option<StepRule> STEP_RULE = Option.choice(
                    METHOD,
                    "step-rule",
                    "step rule",
                    StepRule.class,
                    "How β is chosen: adaptive goes on from the last β, armijo is the paper's search from 5 downward, fixed is your own β, and self-adaptive takes each β untested and corrects the next. Giving β alone means fixed.")
            .automatic(setup -> setup.isSet(BETA) ? StepRule.FIXED : StepRule.ADAPTIVE);
    public static final Option<StopRule> STOP = Option.choice(
                    METHOD,
                    "stop",
                    "stopping rule",
                    StopRule.class,
                    "What must fall under the tolerance: the step (the default for generated signals), the residual (in the plane) or the relative gap (for your own data).")
            .automatic(setup -> StopRule.RESIDUAL);
    public static final Option<Double> TOLERANCE = Option.number(METHOD, Settings.TOLERANCE)
            .automatic(setup -> setup.get(STOP).defaultTolerance());
    public static final Option<Double> MAX_ITERATIONS =
            Option.number(METHOD, Settings.MAX_ITERATIONS).automatic(setup -> Settings.MAX_ITERATIONS.standard());

    public static final Option<Double> ITERATIONS = Option.number(METHOD, Settings.ITERATIONS);

    public static final Option<Boolean> KEEP_INSIDE = Option.flag(
            METHOD,
            "keep-inside",
            "keep inside C",
            "Replace w by P(w) in each step of a built-in method, for an F that is undefined outside C. That changes the method, so no theorem is claimed.");

    static final List<Option<?>> ALL = List.of(
            VARIANTS,
            GAMMA,
            NU,
            ALPHA,
            ALPHA1,
            ALPHA2,
            ZETA,
            STEP_RULE,
            BETA,
            STOP,
            TOLERANCE,
            MAX_ITERATIONS,
            ITERATIONS,
            KEEP_INSIDE);

    private static final List<Option<Double>> NUMBERS =
            List.of(GAMMA, NU, ALPHA, ALPHA1, ALPHA2, BETA, TOLERANCE, MAX_ITERATIONS, ITERATIONS);

    private MethodOptions() {}

    /** Whether a change of this option can change the method's iterates. */
    public static boolean moves(Option<?> option, Method method) {
        return moves(option, (Algorithm) method);
    }

    /** Whether a change of this option can change the algorithm's iterates. */
    public static boolean moves(Option<?> option, Algorithm algorithm) {
        return reads(algorithm, option) && !(option.equals(ALPHA1) && algorithm.equals(Method.IPC1_1));
    }

    /** Whether the option plays a part in the algorithm's steps, if only one that cancels. */
    static boolean reads(Algorithm algorithm, Option<?> option) {
        if (option.equals(ZETA)) {
            return algorithm.usesCap();
        }
        if (option.equals(KEEP_INSIDE)) {
            return algorithm instanceof Method;
        }
        if (option.equals(STEP_RULE) || option.equals(BETA)) {
            return algorithm.usesStepRule();
        }
        return !List.of(GAMMA, NU, ALPHA, ALPHA1, ALPHA2).contains(option)
                || algorithm.parameters().contains(option.parameter().orElseThrow());
    }

    /** The settings of a curve in its own setup, before any perturbation. */
    static Settings settings(Setup setup, Variant variant) {
        Algorithm algorithm = variant.algorithm();
        Settings settings = Settings.of(algorithm)
                .with(setup.get(ZETA))
                .with(setup.get(STEP_RULE))
                .with(setup.get(STOP))
                .keepingInside(setup.get(KEEP_INSIDE));
        for (Option<Double> option : NUMBERS) {
            Parameter parameter = option.parameter().orElseThrow();
            // What the user and the problem leave alone keeps the algorithm's default, as iPC I's α does.
            Optional<Double> value =
                    setup.find(option).filter(found -> setup.isSet(option) || found != parameter.standard());
            // Only a step shown in parts shows yᵏ, so elsewhere α⁽¹⁾ need not solve iPC I-1 again.
            if (value.isPresent() && (moves(option, algorithm) || ViewOptions.MODE.appliesTo(setup))) {
                settings = settings.with(parameter, value.get());
            }
        }
        for (Parameter own : variant.ownParameters()) {
            Optional<Double> value = valueOf(own, variant, setup);
            settings = value.isPresent() ? settings.with(own, value.get()) : settings;
        }
        return settings;
    }

    /** What was chosen for an algorithm's own parameter. A fixed step that the user gave also sets one named beta. */
    static Optional<Double> valueOf(Parameter own, Variant variant, Setup setup) {
        boolean fixedStep = own.id().equals(BETA.id()) && setup.isSet(BETA) && setup.get(STEP_RULE) == StepRule.FIXED;
        return Optional.ofNullable(variant.values().get(own.id()))
                .map(Option.number(METHOD, own)::parse)
                .or(() -> fixedStep ? setup.find(BETA) : Optional.empty());
    }

    private static List<Variant> plain(List<Method> methods) {
        return methods.stream().map(Variant::of).toList();
    }

    private static Option<Double> inertia(Parameter parameter) {
        return Option.number(METHOD, parameter).automatic(setup -> parameter.standard());
    }

    private static List<Method> parseMethods(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(id -> Choice.parse(Method.class, "method", id))
                .distinct()
                .toList();
    }

    private static Cap parseCap(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        Optional<Cap> named = Stream.of(Cap.AUTO, Cap.PAPER, Cap.OFF)
                .filter(cap -> cap.kind().id().equals(word))
                .findFirst();
        if (named.isEmpty() && !word.matches("[-−+.,\\d].*")) {
            throw new BadInputException("The cap ζ (zeta) must be auto, paper, off or a number, not "
                    + BadInputException.quote(text) + ".");
        }
        return named.orElseGet(() -> Cap.of(Numbers.parse(text)));
    }

    private static String formatCap(Cap cap) {
        return cap.kind() == Cap.Kind.NUMBER
                ? Numbers.exact(cap.zeta())
                : cap.kind().id();
    }
}
