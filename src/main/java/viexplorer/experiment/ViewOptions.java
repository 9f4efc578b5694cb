package viexplorer.experiment;

import static viexplorer.experiment.Option.Scope.VIEW;

import java.util.List;
import java.util.stream.Stream;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.problems.Region;
import viexplorer.solver.Choice;
import viexplorer.solver.Method;
import viexplorer.solver.Parameter;
import viexplorer.solver.Parameter.Allowed;
import viexplorer.solver.Parameter.Travel;

/** The options that say what is shown. Changing one solves nothing again. */
public final class ViewOptions {
    public enum Layout implements Choice {
        ONE,
        GRID;

        @Override
        public String label() {
            return this == ONE ? "One method" : "All";
        }
    }

    public enum Domain implements Choice {
        SIGNAL,
        COEFFICIENTS;

        @Override
        public String label() {
            return this == SIGNAL ? "Signal" : "Coefficients";
        }
    }

    public enum Mode implements Choice {
        RACE,
        STEP;

        @Override
        public String label() {
            return this == RACE ? "Race" : "Step by step";
        }
    }

    public enum Abscissa implements Choice {
        ITERATION(Quantity.ITERATION),
        EVALUATIONS(Quantity.EVALUATIONS),
        TIME(Quantity.SECONDS);

        private final Quantity quantity;

        Abscissa(Quantity quantity) {
            this.quantity = quantity;
        }

        public Quantity quantity() {
            return quantity;
        }

        @Override
        public String label() {
            return quantity.label();
        }
    }

    /** Which example the setup began as, so that its sentence can be shown. */
    public static final Option<Example> EXAMPLE = Option.choice(
                    VIEW,
                    "example",
                    "example",
                    Example.class,
                    "A ready problem with settings that show it well. Other options change it.")
            .withoutStandard();

    public static final Option<String> FOCUSED_CURVE = Option.text(
                    VIEW,
                    "focus",
                    "curve in focus",
                    "ID[#N]",
                    VariantSyntax::key,
                    "The curve that is solved first, shown alone and checked against the theory. The second curve of a method is ID#2.")
            .standard(Method.IPC2_2.id());

    /**
     * The curve in focus, where that is a built-in method's.
     *
     * @deprecated use {@link #FOCUSED_CURVE}
     */
    @Deprecated
    public static final Option<Method> FOCUS = Option.choice(
                    VIEW, FOCUSED_CURVE.id(), FOCUSED_CURVE.label(), Method.class, FOCUSED_CURVE.help())
            .standard(Method.IPC2_2)
            .aliasOf(
                    FOCUSED_CURVE,
                    Method::id,
                    setup -> Stream.of(Method.values())
                            .filter(method -> method.id().equals(setup.get(FOCUSED_CURVE)))
                            .findFirst()
                            .orElseGet(setup::focus));

    public static final Option<Layout> LAYOUT = Option.choice(
                    VIEW,
                    "layout",
                    "layout",
                    Layout.class,
                    "Show the signal of the method in focus, or of every method in a grid.")
            .onlyInRecovery();
    public static final Option<Domain> DOMAIN = Option.choice(
                    VIEW,
                    "show",
                    "domain",
                    Domain.class,
                    "Show a measured signal itself, or its coefficients in the basis.")
            .only(Source.SIGNAL);
    /** The id of one of {@link Setup#charted}. */
    public static final Option<String> CHARTED = Option.text(
                    VIEW,
                    "y-axis",
                    "y axis",
                    "NAME",
                    ViewOptions::scalarId,
                    "What the convergence chart shows: one of " + Choice.ids(List.of(Quantity.values()), ", ")
                            + ", or a number that the problem reports.")
            .automatic(setup -> setup.charted().get(0).id());

    /**
     * What the convergence chart shows, where that is a {@link Quantity}.
     *
     * @deprecated use {@link #CHARTED} and {@link Setup#yAxis}
     */
    @Deprecated
    public static final Option<Quantity> Y_AXIS = Option.choice(
                    VIEW, CHARTED.id(), CHARTED.label(), Quantity.class, CHARTED.help())
            .withoutStandard()
            .aliasOf(
                    CHARTED,
                    Quantity::id,
                    setup -> Quantity.named(setup.get(CHARTED)).orElse(Quantity.RESIDUAL));

    public static final Option<Abscissa> X_AXIS =
            Option.choice(VIEW, "x-axis", "x axis", Abscissa.class, "What the convergence chart runs along.");
    public static final Option<Region> ZOOM = Option.text(
            VIEW,
            "zoom",
            "zoom",
            "\"X0 X1 Y0 Y1\"",
            Region::parse,
            "The part of the convergence chart to show; on a log axis, in powers of ten.");
    public static final Option<Region> SIGNAL_ZOOM = Option.text(
            VIEW,
            "signal-zoom",
            "zoom of the signal",
            "\"X0 X1 Y0 Y1\"",
            Region::parse,
            "The part of the recovered signal to show.");
    public static final Option<Double> K = Option.number(
            VIEW,
            new Parameter(
                    "k",
                    "iteration",
                    "k",
                    Double.NaN,
                    Allowed.closed(0, 1e8),
                    new Travel(0, 100, 1),
                    "The iterate to show. By default the end of the run, or its first step in step mode."));
    public static final Option<Mode> MODE = Option.choice(
                    VIEW,
                    "mode",
                    "mode",
                    Mode.class,
                    "Show every method's path, or one iteration of the method in focus, part by part.")
            .only(Source.PLANE);
    public static final Option<Double> PART = Option.number(
                    VIEW,
                    new Parameter(
                            "part",
                            "part of the step",
                            "",
                            Double.NaN,
                            Allowed.closed(0, 10_000),
                            new Travel(0, 20, 1),
                            "In step mode, the last part to show, counted from 0. By default, all."))
            .only(Source.PLANE);
    public static final Option<Region> REGION = Option.text(
                    VIEW,
                    "view",
                    "view",
                    "\"X0 X1 Y0 Y1\"",
                    Region::parse,
                    "The part of the plane to show. By default it is fitted.")
            .only(Source.PLANE);
    public static final Option<Boolean> FOLLOW = Option.flag(
                    VIEW,
                    "follow",
                    "Follow",
                    "Zoom in on the iterate as it converges. Step mode does so unless a view is given.")
            .automatic(setup -> setup.get(MODE) == Mode.STEP && !setup.isSet(REGION) && !setup.isSet(PlaneOptions.HOLD))
            .only(Source.PLANE);
    public static final Option<Boolean> THEORY =
            Option.flag(VIEW, "theory-panel", "theory panel", "Unfold the window's check of the theory.");

    static final List<Option<?>> ALL = List.of(
            EXAMPLE,
            FOCUSED_CURVE,
            LAYOUT,
            DOMAIN,
            CHARTED,
            X_AXIS,
            ZOOM,
            SIGNAL_ZOOM,
            K,
            MODE,
            PART,
            REGION,
            FOLLOW,
            THEORY);

    private ViewOptions() {}

    private static String scalarId(String text) {
        return Quantity.named(text).map(Quantity::id).orElse(text.strip());
    }
}
