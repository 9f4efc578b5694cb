package viexplorer.experiment;

import static viexplorer.experiment.Option.Scope.METHOD;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.solver.Cap;
import viexplorer.solver.Choice;
import viexplorer.solver.Method;
import viexplorer.solver.Parameter;
import viexplorer.solver.Settings;
import viexplorer.solver.StepRule;
import viexplorer.solver.StopRule;

/** The options that say how it is solved. */
public final class MethodOptions {
    /** The paper's values of α suit its own problem only. */
    private static final double PLANE_INERTIA = 0.1;

    private static final double PLANE_ITERATIONS = 5000;
    /** Measured data is seldom as well conditioned as a Gaussian matrix. */
    private static final double DATA_ITERATIONS = 100_000;

    public static final Option<List<Method>> METHODS = new Option<>(
                    METHOD,
                    "method",
                    "methods",
                    "The methods to run, of " + Choice.ids(List.of(Method.values()), ", ")
                            + ". By default, the paper's seven.",
                    new Option.Syntax<List<Method>>(
                            "ID[,ID…]", MethodOptions::parseMethods, methods -> Choice.ids(methods, ",")))
            .standard(Method.ofThePaper());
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
                    "How β is chosen: adaptive goes on from the last β, armijo is the paper's search from 5 downward, and fixed is your own β. Giving β alone means fixed.")
            .automatic(setup -> setup.isSet(BETA) ? StepRule.FIXED : StepRule.ADAPTIVE);
    public static final Option<StopRule> STOP = Option.choice(
                    METHOD,
                    "stop",
                    "stopping rule",
                    StopRule.class,
                    "What must fall under the tolerance: the step (the default for generated signals), the residual (in the plane) or the relative gap (for your own data).")
            .automatic(MethodOptions::usualStop);
    public static final Option<Double> TOLERANCE = Option.number(METHOD, Settings.TOLERANCE)
            .automatic(setup -> setup.get(STOP).defaultTolerance());
    public static final Option<Double> MAX_ITERATIONS = Option.number(METHOD, Settings.MAX_ITERATIONS)
            .automatic(setup -> switch (setup.source()) {
                case PLANE -> PLANE_ITERATIONS;
                case ARRAYS, TABLE -> DATA_ITERATIONS;
                case GENERATED, SIGNAL -> Settings.MAX_ITERATIONS.standard();
            });

    static final List<Option<?>> ALL =
            List.of(METHODS, GAMMA, NU, ALPHA, ALPHA1, ALPHA2, ZETA, STEP_RULE, BETA, STOP, TOLERANCE, MAX_ITERATIONS);
    private static final List<Option<Double>> NUMBERS =
            List.of(GAMMA, NU, ALPHA, ALPHA1, ALPHA2, BETA, TOLERANCE, MAX_ITERATIONS);

    private MethodOptions() {}

    /** Whether a change of this option can change the method's iterates. */
    public static boolean moves(Option<?> option, Method method) {
        if (option.equals(ZETA)) {
            return method.isCapped();
        }
        return !(option.equals(ALPHA1) && method == Method.IPC1_1)
                && option.parameter().map(method::reads).orElse(true);
    }

    /** The settings of a method in a setup, before any perturbation. */
    static Settings settings(Setup setup, Method method) {
        Settings settings = Settings.of(method)
                .with(setup.get(ZETA))
                .with(setup.get(STEP_RULE))
                .with(setup.get(STOP));
        for (Option<Double> option : NUMBERS) {
            // iPC I has its own default α. On Recovery nothing shows yᵏ, so α⁽¹⁾ need not solve iPC I-1 again.
            boolean ownDefault = option.equals(ALPHA) && !setup.isSet(ALPHA);
            if (setup.isPlane() || (!ownDefault && moves(option, method))) {
                settings = settings.with(option.parameter().orElseThrow(), setup.get(option));
            }
        }
        return settings;
    }

    private static Option<Double> inertia(Parameter parameter) {
        return Option.number(METHOD, parameter)
                .automatic(setup -> setup.isPlane() ? PLANE_INERTIA : parameter.standard());
    }

    private static StopRule usualStop(Setup setup) {
        boolean unbounded = setup.find(ProblemOptions.RADIUS)
                .filter(radius -> radius.isInfinite())
                .isPresent();
        return switch (setup.source()) {
            case PLANE -> StopRule.RESIDUAL;
            case GENERATED -> StopRule.STEP;
            case ARRAYS, TABLE, SIGNAL -> unbounded || setup.files().isEmpty() ? StopRule.STEP : StopRule.GAP;
        };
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
