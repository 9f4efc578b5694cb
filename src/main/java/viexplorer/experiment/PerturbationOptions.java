package viexplorer.experiment;

import static viexplorer.experiment.Option.Scope.PERTURBATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import viexplorer.base.BadInputException;
import viexplorer.problems.Formula;
import viexplorer.problems.Point;
import viexplorer.problems.SecondObjective;
import viexplorer.solver.Algorithm;
import viexplorer.solver.Choice;
import viexplorer.solver.Method;
import viexplorer.solver.Parameter;
import viexplorer.solver.Parameter.Allowed;
import viexplorer.solver.Parameter.Travel;

/** The options that perturb or steer PC I and PC II. */
public final class PerturbationOptions {
    public enum Kind implements Choice {
        NONE,
        OUTER,
        BOUNDED,
        STEER;

        @Override
        public String label() {
            return switch (this) {
                case NONE -> "none";
                case OUTER -> "outer: e₁ and e₂";
                case BOUNDED -> "bounded shift";
                case STEER -> "steer by φ";
            };
        }
    }

    public enum Direction implements Choice {
        RANDOM,
        FIXED
    }

    public enum Decay implements Choice {
        GEOMETRIC,
        POWER;

        @Override
        public String label() {
            return this == GEOMETRIC ? "geometric: aᵏ" : "power: 1/kᵖ";
        }
    }

    public enum Phi implements Choice {
        L1("ℓ1 norm"),
        TV("total variation"),
        POINT("distance to a point"),
        FORMULA("formula");

        private final String label;

        Phi(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }

        public boolean needsThePlane() {
            return this == POINT || this == FORMULA;
        }
    }

    public static final Option<Kind> KIND = Option.choice(
            PERTURBATION,
            "perturb",
            "perturbation",
            Kind.class,
            "What PC I and PC II take: outer perturbations (Algorithms 3.1 and 3.7), a bounded shift (4.2 and 4.6), or a shift that lowers a second objective φ.");
    public static final Option<Double> E1 =
            size("e1", "size of", "e₁", 0.1, "The length of the first perturbation of the prediction.");
    public static final Option<Double> E2 =
            size("e2", "size of", "e₂", 0.3, "The length of the first perturbation of the correction.");
    public static final Option<Double> LAMBDA =
            size("lambda0", "first shift", "λ₀", 1, "The length of the first shift, bounded or steering.");
    public static final Option<Direction> DIRECTION = Option.choice(
            PERTURBATION,
            "direction",
            "direction",
            Direction.class,
            "A new seeded direction at each iteration, or one for the whole run.");
    public static final Option<Double> SEED = Option.number(
            PERTURBATION,
            new Parameter(
                    "perturb-seed",
                    "direction seed",
                    "",
                    1,
                    Allowed.whole(-1e14, 1e14),
                    new Travel(1, 100, 1),
                    "Names the perturbations' directions."));
    public static final Option<Decay> DECAY = Option.choice(
            PERTURBATION,
            "decay",
            "decay",
            Decay.class,
            "How outer and bounded perturbations shrink: as aᵏ, or as 1/kᵖ.");
    public static final Option<Double> RATIO = Option.number(
            PERTURBATION,
            new Parameter(
                    "ratio",
                    "ratio",
                    "a",
                    0.9,
                    Allowed.closed(0, 1),
                    new Travel(0.5, 1, 0.001),
                    "Each perturbation or steering shift is this share of the one before. The sum is finite for a below 1."));
    public static final Option<Double> POWER = Option.number(
            PERTURBATION,
            new Parameter(
                    "power",
                    "power",
                    "p",
                    2,
                    Allowed.closed(0, 100),
                    new Travel(0, 3, 0.05),
                    "The k-th perturbation is the first over kᵖ. The sum is finite for p above 1, and p = 0 is a constant perturbation."));
    public static final Option<Boolean> SHRINK = Option.flag(
            PERTURBATION,
            "shrink-e1",
            "shrink e₁ to its side condition",
            "In PC II and iPC II-1, shrink e₁ until ‖e₁‖ ≤ μ‖w − p‖ with μ < 1 − ν, as the theorem needs.");
    public static final Option<Phi> PHI = Option.choice(
            PERTURBATION,
            "phi",
            "objective φ",
            Phi.class,
            "What steering lowers: the ℓ1 norm, the total variation, or in the plane the distance to a target or a formula.");
    public static final Option<Point> TARGET = Option.text(
                    PERTURBATION, "target", "target", "\"X Y\"", Point::parse, "The point that steering moves toward.")
            .standard(new Point(1, 0))
            .only(Source.PLANE);
    public static final Option<Formula> FORMULA = Option.text(
                    PERTURBATION,
                    "phi-formula",
                    "φ(x, y)",
                    "FORMULA",
                    Formula::parse,
                    "The formula that steering lowers.")
            .standard(Formula.parse("x^2 + y^2"))
            .only(Source.PLANE);
    public static final Option<List<Kick>> KICKS = new Option<>(
                    PERTURBATION,
                    "kicks",
                    "kicks",
                    "Moves of one method's iterate at one iteration, as made by dragging it.",
                    new Option.Syntax<>("\"ID K DX DY; …\"", Kick::parseAll, Kick::formatAll))
            .standard(List.of())
            .only(Source.PLANE);

    static final List<Option<?>> ALL =
            List.of(KIND, E1, E2, LAMBDA, DIRECTION, SEED, DECAY, RATIO, POWER, SHRINK, PHI, TARGET, FORMULA, KICKS);

    private PerturbationOptions() {}

    public static boolean takesPerturbations(Method method) {
        return takesPerturbations((Algorithm) method);
    }

    public static boolean takesPerturbations(Algorithm algorithm) {
        return algorithm.equals(Method.PC1) || algorithm.equals(Method.PC2);
    }

    /** Whether an e₁ enters the method's prediction, where a theorem limits its length. */
    public static boolean hasSideCondition(Setup setup, Method method) {
        return method == Method.IPC2_1 || (method == Method.PC2 && setup.get(KIND) == Kind.OUTER);
    }

    /** Whether the option plays a part under the setup's kind of perturbation. */
    public static boolean isInPlay(Option<?> option, Setup setup) {
        Kind kind = setup.get(KIND);
        List<Option<?>> inPlay = new ArrayList<>(List.of(KIND, SHRINK, KICKS));
        if (kind == Kind.STEER) {
            inPlay.addAll(List.of(PHI, LAMBDA, RATIO));
            if (setup.get(PHI).needsThePlane()) {
                inPlay.add(setup.get(PHI) == Phi.POINT ? TARGET : FORMULA);
            }
        } else if (kind != Kind.NONE) {
            inPlay.addAll(kind == Kind.OUTER ? List.of(E1, E2) : List.of(LAMBDA));
            inPlay.addAll(List.of(DIRECTION, SEED, DECAY, setup.get(DECAY) == Decay.POWER ? POWER : RATIO));
        }
        return inPlay.contains(option);
    }

    static Optional<SecondObjective> secondObjective(Setup setup) {
        if (setup.get(KIND) != Kind.STEER) {
            return Optional.empty();
        }
        if (setup.get(PHI).needsThePlane() && !setup.isPlane()) {
            throw new BadInputException(
                    "Steering by a " + setup.get(PHI).id() + " needs a problem in the plane; here φ can be l1 or tv.");
        }
        return Optional.of(
                switch (setup.get(PHI)) {
                    case L1 -> new SecondObjective.L1Norm();
                    case TV -> new SecondObjective.TotalVariation();
                    case POINT -> new SecondObjective.DistanceTo(setup.get(TARGET));
                    case FORMULA -> new SecondObjective.Typed(setup.get(FORMULA));
                });
    }

    private static Option<Double> size(String id, String words, String symbol, double standard, String help) {
        return Option.number(
                PERTURBATION,
                new Parameter(id, words, symbol, standard, Allowed.closed(0, 1e100), new Travel(0, 2, 0.01), help));
    }
}
