package viexplorer.kinds.recovery;

import static viexplorer.experiment.ProblemOptions.BASIS;
import static viexplorer.experiment.ProblemOptions.M;
import static viexplorer.experiment.ProblemOptions.N;
import static viexplorer.experiment.ProblemOptions.NOISE;
import static viexplorer.experiment.ProblemOptions.RADIUS;
import static viexplorer.experiment.ProblemOptions.RADIUS_SHARE;
import static viexplorer.experiment.ProblemOptions.SEED;
import static viexplorer.experiment.ProblemOptions.SIGNAL;
import static viexplorer.experiment.ProblemOptions.SPARSITY;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.io.ArrayReference;
import viexplorer.io.DataTable;
import viexplorer.io.NamedArray;
import viexplorer.io.Role;
import viexplorer.kinds.internal.Last;
import viexplorer.problems.Basis;
import viexplorer.problems.Generator;
import viexplorer.problems.Matrix;
import viexplorer.problems.Measurements;
import viexplorer.problems.Recovery;
import viexplorer.problems.Regression;

/** Builds recovery problems, keeping the matrix and the measurements of the last one for the next. */
final class RecoveryBuilder implements Function<Setup, Recovery> {

    private final Last<Matrix> matrix = new Last<>();
    private final Last<Noted<Matrix>> fileMatrix = new Last<>();
    private final Last<Noted<double[]>> signal = new Last<>();
    private final Last<Measurements> measurements = new Last<>();

    @Override
    public Recovery apply(Setup setup) {
        List<Object> key = List.of(
                setup.problemPart().without(RADIUS, RADIUS_SHARE),
                setup.files().values().stream().map(Last::version).toList());
        Measurements data = measurements.of(key, () -> measure(setup));
        double share = ProblemOptions.shareIn(setup);
        return setup.find(RADIUS)
                .map(radius -> new Recovery(data, radius))
                .orElseGet(() -> Recovery.ofShare(data, share));
    }

    private Measurements measure(Setup setup) {
        return switch (setup.source()) {
            case ARRAYS -> Regression.of(fromArrays(setup), setup.get(ProblemOptions.SCALE));
            case TABLE -> {
                String response = setup.get(ProblemOptions.RESPONSE);
                yield Regression.of(
                        DataTable.read(setup.get(ProblemOptions.TABLE)),
                        response,
                        setup.get(ProblemOptions.IGNORE),
                        setup.get(ProblemOptions.SCALE));
            }
            case SIGNAL -> fromSignal(setup, readSignal(setup));
            case PLANE, OTHER -> throw new IllegalArgumentException(setup + " is not a recovery problem");
            case GENERATED ->
                fromSignal(
                        setup,
                        new Noted<>(
                                generator(setup)
                                        .spikes(
                                                setup.get(N).intValue(),
                                                setup.get(SPARSITY).intValue()),
                                List.of()));
        };
    }

    private Measurements fromArrays(Setup setup) {
        ArrayReference file = setup.get(ProblemOptions.MATRIX);
        Noted<double[]> b = read(setup.get(ProblemOptions.RHS), Role.RHS, NamedArray::vector);
        Optional<Noted<double[]>> truth =
                setup.find(ProblemOptions.TRUTH).map(reference -> read(reference, Role.TRUTH, NamedArray::vector));
        Noted<Matrix> a =
                fileMatrix.of(Last.version(file), () -> read(file, Role.MATRIX, array -> Matrix.of(array.values())));
        List<String> notes = Stream.concat(Stream.of(a, b), truth.stream())
                .flatMap(read -> read.notes().stream())
                .distinct()
                .toList();
        return Measurements.of(a.value(), b.value(), truth.map(Noted::value).orElse(null), notes);
    }

    private Noted<double[]> readSignal(Setup setup) {
        ArrayReference file = setup.get(SIGNAL);
        return ProblemOptions.builtIn(SIGNAL, file)
                .map(builtIn -> new Noted<>(builtIn.sample(setup.get(N).intValue()), List.of()))
                .orElseGet(() -> signal.of(Last.version(file), () -> read(file, Role.SIGNAL, NamedArray::vector)));
    }

    private static <V> Noted<V> read(ArrayReference reference, Role role, Function<NamedArray, V> use) {
        ArrayReference.Selection selection = reference.select(role);
        return new Noted<>(use.apply(selection.array()), selection.notes());
    }

    private Measurements fromSignal(Setup setup, Noted<double[]> read) {
        double[] values = read.value();
        int m = setup.get(M).intValue();

        Generator generator = generator(setup);
        Basis basis = setup.get(BASIS);
        Matrix a = matrix.of(
                List.of(generator, basis, m, values.length), () -> basis.measuring(generator, m, values.length));
        return Measurements.ofSignal(a, values, basis, generator, setup.get(NOISE), read.notes());
    }

    private static Generator generator(Setup setup) {
        return new Generator(setup.get(SEED).longValue());
    }

    /** What was read from a file, and what was left out or assumed. */
    private record Noted<V>(V value, List<String> notes) {}
}
