package viexplorer.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The paper's seven methods, and four to compare them with. Each is an update and a kind of inertia. */
public enum Method implements Choice, Algorithm {
    PC1("PC I", Update.CORRECTION_I, Inertia.NONE),
    PC2("PC II", Update.CORRECTION_II, Inertia.NONE),
    IPC1("iPC I", Update.CORRECTION_I, Inertia.UNCAPPED_SHIFT),
    IPC1_1("iPC I-1", Update.CORRECTION_I, Inertia.OUTER),
    IPC1_2("iPC I-2", Update.CORRECTION_I, Inertia.SHIFT),
    IPC2_1("iPC II-1", Update.CORRECTION_II, Inertia.OUTER),
    IPC2_2("iPC II-2", Update.CORRECTION_II, Inertia.SHIFT),
    PG("Proj. gradient", Update.PREDICTION, Inertia.NONE),
    EXTRAGRADIENT("Extragradient", Update.EXTRAGRADIENT, Inertia.NONE),
    TSENG("Tseng", Update.TSENG, Inertia.NONE),
    FISTA("FISTA", Update.PREDICTION, Inertia.NESTEROV);

    /** How xᵏ⁺¹ follows from the prediction p. */
    public enum Update {
        CORRECTION_I,
        CORRECTION_II,
        PREDICTION,
        EXTRAGRADIENT,
        TSENG;

        public boolean projectsTwice() {
            return this == CORRECTION_II || this == EXTRAGRADIENT;
        }
    }

    /** Where the last move Δ = xᵏ − xᵏ⁻¹ enters the step. */
    public enum Inertia {
        NONE,
        SHIFT,
        UNCAPPED_SHIFT,
        OUTER,
        NESTEROV
    }

    private static final double UNCAPPED_ALPHA = 0.79;

    private final String label;
    private final Update update;
    private final Inertia inertia;

    Method(String label, Update update, Inertia inertia) {
        this.label = label;
        this.update = update;
        this.inertia = inertia;
    }

    /**
     * The algorithm as a built-in method.
     *
     * @throws IllegalStateException if it is not one
     */
    public static Method of(Algorithm algorithm) {
        if (algorithm instanceof Method method) {
            return method;
        }
        throw new IllegalStateException(algorithm.label() + " is not one of the built-in methods.");
    }

    public static List<Method> ofThePaper() {
        return List.of(PC1, PC2, IPC1, IPC1_1, IPC1_2, IPC2_1, IPC2_2);
    }

    @Override
    public String id() {
        return Choice.super.id();
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.of(Settings.GAMMA, Settings.NU, Settings.ALPHA, Settings.ALPHA1, Settings.ALPHA2)
                .filter(this::reads)
                .toList();
    }

    @Override
    public boolean usesStepRule() {
        return true;
    }

    @Override
    public boolean usesCap() {
        return isCapped();
    }

    @Override
    public double standard(Parameter parameter) {
        return this == IPC1 && parameter.equals(Settings.ALPHA) ? UNCAPPED_ALPHA : parameter.standard();
    }

    @Override
    public Optional<String> objectionTo(VariationalInequality problem) {
        return inertia == Inertia.NESTEROV && !problem.isGradient()
                ? Optional.of(label + " needs F to be a gradient, and this F is not one.")
                : Optional.empty();
    }

    @Override
    public Iteration iterate(VariationalInequality problem, Settings settings, Checkpoint from) {
        return new Stepper(problem, settings, from);
    }

    public Update update() {
        return update;
    }

    public Inertia inertia() {
        return inertia;
    }

    /** Whether this is a projection and contraction method, with a direction d and a length ρ. */
    public boolean contracts() {
        return update == Update.CORRECTION_I || update == Update.CORRECTION_II;
    }

    public boolean isCapped() {
        return inertia == Inertia.SHIFT || inertia == Inertia.OUTER;
    }

    /** False for a parameter that only other methods read. */
    public boolean reads(Parameter parameter) {
        if (parameter.equals(Settings.ALPHA)) {
            return inertia == Inertia.SHIFT || inertia == Inertia.UNCAPPED_SHIFT;
        }
        if (parameter.equals(Settings.ALPHA1) || parameter.equals(Settings.ALPHA2)) {
            return inertia == Inertia.OUTER;
        }
        return !parameter.equals(Settings.GAMMA) || contracts();
    }
}
