package viexplorer.studies;

import java.util.Arrays;
import java.util.List;
import viexplorer.base.Numbers;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Choice;
import viexplorer.solver.Method;
import viexplorer.solver.Parameter;
import viexplorer.solver.Parameter.Allowed;
import viexplorer.solver.Parameter.Travel;
import viexplorer.solver.Settings;

/** The variables of the built-in methods and of sparse recovery.  */
public enum Knob implements Choice, Variable {
    GAMMA("0.1:1.9:19"),
    NU("0.1:0.9:17"),
    ALPHA("0:0.95:20"),
    ALPHA1("0:0.9:19"),
    ALPHA2("0:0.9:19"),
    BETA("1e-4:1:17:log"),
    ZETA("0.01:1e6:17:log"),
    M("120:480:13"),
    M_SHARE("0.1:0.9:17"),
    SPARSITY("5:50:10"),
    SPARSITY_SHARE("0.05:0.85:17"),
    NOISE("0.001:1:10:log"),
    RADIUS("0:40:21"),
    RADIUS_SHARE("0:1.2:25");

    private static final Parameter UNDERSAMPLING =
            share("m-share", "measurements per unknown", "m/n", Allowed.positive(), "Sets m to this share of n.");
    private static final Parameter DENSITY = share(
            "sparsity-share", "non-zeros per measurement", "K/m", Allowed.closed(0, 1), "Sets K to this share of m.");

    private final String usualRange;

    Knob(String usualRange) {
        this.usualRange = usualRange;
    }

    public static List<Knob> suiting(Setup setup) {
        return Arrays.stream(values()).filter(knob -> knob.suits(setup)).toList();
    }

    @Override
    public String id() {
        return Choice.super.id();
    }

    @Override
    public Parameter parameter() {
        return switch (this) {
            case ZETA -> Settings.ZETA;
            case M_SHARE -> UNDERSAMPLING;
            case SPARSITY_SHARE -> DENSITY;
            default -> option().parameter().orElseThrow();
        };
    }

    @Override
    public String label() {
        return parameter().label();
    }

    @Override
    public String symbol() {
        return parameter().symbol().isEmpty() ? label() : parameter().symbol();
    }

    /** A range that suits the paper's problem. */
    @Override
    public Span usualSpan() {
        return Span.parse(id() + "=" + usualRange);
    }

    /** The option that this changes. Two knobs with one option cannot be swept together. */
    Option<?> option() {
        return switch (this) {
            case M_SHARE -> ProblemOptions.M;
            case SPARSITY_SHARE -> ProblemOptions.SPARSITY;
            default -> Setup.option(id());
        };
    }

    boolean suits(Setup setup) {
        // A signal from a file brings its own length, which the setup does not know.
        return option().appliesTo(setup) && (this != M_SHARE || setup.files().isEmpty());
    }

    public boolean isRadius() {
        return this == RADIUS || this == RADIUS_SHARE;
    }

    @Override
    public boolean changesTheProblem() {
        return option().scope() == Option.Scope.PROBLEM;
    }

    boolean clashesWith(Knob other) {
        return option().equals(other.option()) || (isRadius() && other.isRadius());
    }

    public boolean isReadBy(Method method) {
        return this == ZETA ? method.isCapped() : method.reads(parameter());
    }

    @Override
    public boolean isReadBy(Variant curve) {
        if (isHeldBy(curve)) {
            return false;
        }
        Algorithm algorithm = curve.algorithm();
        if (algorithm instanceof Method method) {
            return isReadBy(method);
        }
        return changesTheProblem()
                || Variables.isOwnOf(this, curve)
                || (this == ZETA && algorithm.usesCap())
                || (this == BETA
                        ? algorithm.usesStepRule()
                        : algorithm.parameters().contains(parameter()));
    }

    private boolean isHeldBy(Variant curve) {
        return curve.pinned()
                || curve.values().containsKey(option().id())
                || (isRadius() && curve.values().containsKey(RADIUS.id()));
    }

    @Override
    public Setup cleared(Setup setup) {
        if (isRadius()) {
            return setup.without(ProblemOptions.RADIUS, ProblemOptions.RADIUS_SHARE);
        }
        return this == BETA ? setup.without(option(), MethodOptions.STEP_RULE) : setup.without(option());
    }

    @Override
    public Setup set(Setup setup, double value) {
        return switch (this) {
            case M_SHARE -> withCount(setup, value * setup.get(ProblemOptions.N), 1);
            case SPARSITY_SHARE -> withCount(setup, value * setup.get(ProblemOptions.M), value > 0 ? 1 : 0);
            default -> Variables.heldAt(this, with(setup, value), value);
        };
    }

    private Setup withCount(Setup setup, double wanted, int least) {
        return with(setup, Math.max(least, Math.rint(wanted)));
    }

    private Setup with(Setup setup, double value) {
        return setup.withText(option(), Numbers.exact(value));
    }

    private static Parameter share(String id, String words, String symbol, Allowed allowed, String help) {
        return new Parameter(id, words, symbol, Double.NaN, allowed, new Travel(0, 1, 0.01), help);
    }
}
