package viexplorer.experiment;

import static viexplorer.experiment.Option.Scope.PROBLEM;
import static viexplorer.experiment.Source.ARRAYS;
import static viexplorer.experiment.Source.GENERATED;
import static viexplorer.experiment.Source.PLANE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.io.ArrayReference;
import viexplorer.problems.Basis;
import viexplorer.problems.BuiltInSignal;
import viexplorer.problems.Field;
import viexplorer.problems.PlaneSet;
import viexplorer.problems.Point;
import viexplorer.problems.Regression;
import viexplorer.solver.Choice;
import viexplorer.solver.Parameter;
import viexplorer.solver.Parameter.Allowed;
import viexplorer.solver.Parameter.Travel;

/** The options that say what is solved. */
public final class ProblemOptions {
    public static final Option<Double> M = Option.number(
                    PROBLEM,
                    new Parameter(
                            "m",
                            "measurements",
                            "m",
                            240,
                            Allowed.whole(1, 1e6),
                            new Travel(10, 1024, 1),
                            "The number of rows of the Gaussian matrix A."))
            .only(GENERATED, Source.SIGNAL);
    public static final Option<Double> N = Option.number(
                    PROBLEM,
                    new Parameter(
                            "n",
                            "signal length",
                            "n",
                            1024,
                            Allowed.whole(1, 1e6),
                            new Travel(16, 4096, 1),
                            "The number of unknowns. A signal from a file brings its own length."))
            .only(GENERATED, Source.SIGNAL);
    public static final Option<Double> SPARSITY = Option.number(
                    PROBLEM,
                    new Parameter(
                            "sparsity",
                            "sparsity",
                            "K",
                            30,
                            Allowed.whole(0, 1e6),
                            new Travel(0, 120, 1),
                            "The number of non-zeros in the true signal."))
            .only(GENERATED);
    public static final Option<Double> NOISE = Option.number(
                    PROBLEM,
                    new Parameter(
                            "noise",
                            "noise",
                            "σ",
                            0,
                            Allowed.closed(0, 1e100),
                            new Travel(0, 1, 0.005),
                            "The standard deviation of the noise on each measurement."))
            .only(GENERATED, Source.SIGNAL);
    public static final Option<Double> SEED = Option.number(
                    PROBLEM,
                    new Parameter(
                            "seed",
                            "seed",
                            "",
                            1,
                            Allowed.whole(-1e14, 1e14),
                            new Travel(1, 100, 1),
                            "Names the random matrix, spikes and noise. A seed gives the same problem on every machine."))
            .only(GENERATED, Source.SIGNAL);
    public static final Option<Double> RADIUS = Option.number(
                    PROBLEM,
                    new Parameter(
                            "radius",
                            "radius",
                            "t",
                            Double.NaN,
                            Allowed.closed(0, Double.POSITIVE_INFINITY),
                            new Travel(0, 60, 0.1),
                            "The bound on the ℓ1 norm of x; inf lifts it. By default it is the truth's ℓ1 norm."))
            .onlyInRecovery();
    public static final Option<Double> RADIUS_SHARE = Option.number(
                    PROBLEM,
                    new Parameter(
                            "radius-share",
                            "share of the radius",
                            "",
                            Double.NaN,
                            Allowed.closed(0, 1e6),
                            new Travel(0, 2, 0.01),
                            "The radius as a share of the truth's ℓ1 norm, or without a truth of the least ℓ1 norm of a least-squares fit. A given radius wins."))
            .onlyInRecovery();

    public static final Option<ArrayReference> MATRIX = file(
                    "matrix",
                    "A, from CSV, text, .xlsx, .mat, .npy, .npz, .mtx or LIBSVM, also as .gz. FILE#NAME picks an array.")
            .only(ARRAYS);
    public static final Option<ArrayReference> RHS =
            file("rhs", "b, as a row or a column.").only(ARRAYS);
    public static final Option<ArrayReference> TRUTH =
            file("truth", "The true x, if there is one.").only(ARRAYS);

    public static final Option<ArrayReference> TABLE = file(
                    "table", "A table, to fit as a regression. FILE#NAME picks a sheet.")
            .only(Source.TABLE);
    public static final Option<String> RESPONSE = Option.text(
                    PROBLEM,
                    "response",
                    "response",
                    "COLUMN",
                    String::valueOf,
                    "The column to predict: its name, or its number where there is no header.")
            .only(Source.TABLE);
    public static final Option<List<String>> IGNORE = new Option<>(
                    PROBLEM,
                    "ignore",
                    "ignored columns",
                    "Columns to leave out. Write a comma inside a name as \\,.",
                    new Option.Syntax<>("A,B", ProblemOptions::splitNames, ProblemOptions::joinNames))
            .standard(List.of())
            .only(Source.TABLE);
    public static final Option<Regression.Scale> SCALE = Option.choice(
                    PROBLEM,
                    "scale",
                    "scaling",
                    Regression.Scale.class,
                    "Centre each predictor and divide it by its standard deviation (sd) or its length (norm), or leave the data as they are (none). By default sd for a table, and none for arrays.")
            .automatic(setup -> setup.source() == Source.TABLE ? Regression.Scale.SD : Regression.Scale.NONE)
            .only(Source.TABLE, ARRAYS);

    public static final Option<ArrayReference> SIGNAL = Option.text(
                    PROBLEM,
                    "signal",
                    "signal",
                    "FILE|NAME",
                    ArrayReference::parse,
                    "A signal to measure and recover: a file, FILE#COLUMN, or one of "
                            + Choice.ids(List.of(BuiltInSignal.values()), ", ") + ".")
            .only(Source.SIGNAL)
            .sharedByAllCurves();
    public static final Option<Basis> BASIS = Option.choice(
                    PROBLEM, "basis", "basis", Basis.class, "The basis in which the signal is sparse.")
            .only(Source.SIGNAL);

    public static final Option<Field> FIELD = Option.text(
                    PROBLEM,
                    "field",
                    "field F",
                    "\"F1; F2\"",
                    Field::parse,
                    "F in the plane, as two formulas in x and y.")
            .only(PLANE);
    public static final Option<PlaneSet> SET = Option.text(
                    PROBLEM,
                    "set",
                    "set C",
                    "SET",
                    PlaneSet::parse,
                    "C in the plane: plane, box X0 X1 Y0 Y1, disc X Y R, diamond R, halfplane A B C (Ax + By ≤ C), orthant, or polygon X Y X Y ….")
            .standard(PlaneSet.Kind.PLANE.sample())
            .only(PLANE);
    public static final Option<Point> START = Option.text(
                    PROBLEM,
                    "start",
                    "start x⁰",
                    "\"X Y\"",
                    Point::parse,
                    "Where the methods start, inside C or outside.")
            .standard(Point.ORIGIN)
            .only(PLANE);

    /** Kinds that have {@linkplain ProblemKind#parameters parameters of their own} list this among their options. */
    public static final Option<ParamValues> PARAMS = Option.text(
                    PROBLEM,
                    "param",
                    "parameters",
                    "NAME=VALUE",
                    ParamValues::parse,
                    "Sets a param of the problem's text, or a free letter of a field in the plane. Repeat it for several.")
            .standard(ParamValues.NONE)
            .only(PLANE, Source.OTHER);

    /** The options that name data files. */
    public static final List<Option<ArrayReference>> FILES = List.of(MATRIX, RHS, TRUTH, TABLE, SIGNAL);

    /** Those of least squares over an ℓ1 ball. */
    public static final List<Option<?>> OF_RECOVERY = List.of(
            M,
            N,
            SPARSITY,
            NOISE,
            SEED,
            RADIUS,
            RADIUS_SHARE,
            MATRIX,
            RHS,
            TRUTH,
            TABLE,
            RESPONSE,
            IGNORE,
            SCALE,
            SIGNAL,
            BASIS);

    static final List<Option<?>> ALL =
            Stream.concat(OF_RECOVERY.stream(), Stream.of(FIELD, SET, START)).toList();

    private ProblemOptions() {}

    /** The share that sets the radius where none is given: all of a truth's norm, and half of a fit's. */
    public static double shareIn(Setup setup) {
        return setup.find(RADIUS_SHARE).orElse(setup.hasTruth() ? 1 : 0.5);
    }

    /** Whether the problem takes a radius, and has neither one nor a truth to take it from. */
    public static boolean lacksRadius(Setup setup) {
        return RADIUS.appliesTo(setup) && !setup.hasTruth() && !setup.isSet(RADIUS) && !setup.isSet(RADIUS_SHARE);
    }

    /** The built-in signal that an option's value names, if it names one and not a file. */
    public static Optional<BuiltInSignal> builtIn(Option<ArrayReference> option, ArrayReference value) {
        return option.equals(SIGNAL) ? BuiltInSignal.named(value.toString()) : Optional.empty();
    }

    private static Option<ArrayReference> file(String id, String help) {
        return Option.text(PROBLEM, id, id, "FILE", ArrayReference::parse, help).sharedByAllCurves();
    }

    private static List<String> splitNames(String text) {
        return Arrays.stream(text.split("(?<!\\\\),"))
                .map(name -> name.replace("\\,", ",").strip())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static String joinNames(List<String> names) {
        return names.stream().map(name -> name.replace(",", "\\,")).collect(Collectors.joining(","));
    }
}
