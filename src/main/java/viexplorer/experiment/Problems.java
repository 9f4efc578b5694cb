package viexplorer.experiment;

import static viexplorer.experiment.ProblemOptions.BASIS;
import static viexplorer.experiment.ProblemOptions.M;
import static viexplorer.experiment.ProblemOptions.N;
import static viexplorer.experiment.ProblemOptions.NOISE;
import static viexplorer.experiment.ProblemOptions.RADIUS;
import static viexplorer.experiment.ProblemOptions.RADIUS_SHARE;
import static viexplorer.experiment.ProblemOptions.SEED;
import static viexplorer.experiment.ProblemOptions.SIGNAL;
import static viexplorer.experiment.ProblemOptions.SPARSITY;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.io.ArrayFile;
import viexplorer.io.ArrayReference;
import viexplorer.io.DataTable;
import viexplorer.io.NamedArray;
import viexplorer.io.Role;
import viexplorer.problems.Basis;
import viexplorer.problems.Field;
import viexplorer.problems.Generator;
import viexplorer.problems.Landscape;
import viexplorer.problems.Matrix;
import viexplorer.problems.Measurements;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.PlaneSet;
import viexplorer.problems.Problem;
import viexplorer.problems.Recovery;
import viexplorer.problems.Regression;

/** Builds a setup's problem, keeping the costly parts of the last one for the next. Threads may share one. */
public final class Problems {

    static final double SHARE_WITHOUT_TRUTH = 0.5;

    private final Last<Matrix> matrix = new Last<>();
    private final Last<Noted<Matrix>> fileMatrix = new Last<>();
    private final Last<Noted<double[]>> signal = new Last<>();
    private final Last<Measurements> measurements = new Last<>();
    private final Last<Landscape> landscape = new Last<>();

    public synchronized Problem build(Setup setup) {
        // A build that was cancelled while it waited for the lock must not evict what its successor made.
        Cancellation.check();
        if (setup.isPlane()) {
            Field field = setup.get(ProblemOptions.FIELD);
            PlaneSet set = setup.get(ProblemOptions.SET);
            return new PlaneProblem(
                    landscape.of(List.of(field, set), () -> new Landscape(field, set)),
                    setup.get(ProblemOptions.START));
        }
        List<Object> key = List.of(
                setup.problemPart().without(RADIUS, RADIUS_SHARE),
                setup.files().values().stream().map(Problems::version).toList());
        Measurements data = measurements.of(key, () -> measure(setup));
        double share = setup.find(RADIUS_SHARE).orElse(setup.hasTruth() ? 1 : SHARE_WITHOUT_TRUTH);
        return setup.find(RADIUS)
                .map(radius -> new Recovery(data, radius))
                .orElseGet(() -> Recovery.ofShare(data, share));
    }

    /** Refuses, without building anything, a generated problem that cannot be made. */
    public static void check(Setup setup) {
        if (setup.source() == Source.GENERATED) {
            int n = setup.get(N).intValue();
            if (setup.get(SPARSITY) > n) {
                throw new BadInputException("The sparsity K = "
                        + setup.get(SPARSITY).intValue() + " cannot exceed the signal length n = " + n + ".");
            }
            Matrix.requireRoom(setup.get(M).intValue(), n);
        }
    }

    private Measurements measure(Setup setup) {
        check(setup);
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
            default ->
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
                fileMatrix.of(version(file), () -> read(file, Role.MATRIX, array -> Matrix.of(array.values())));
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
                .orElseGet(() -> signal.of(version(file), () -> read(file, Role.SIGNAL, NamedArray::vector)));
    }

    private static <V> Noted<V> read(ArrayReference reference, Role role, Function<NamedArray, V> use) {
        ArrayFile contents = ArrayFile.read(reference.file());
        return new Noted<>(
                use.apply(reference.name().isEmpty() ? contents.pick(role) : contents.array(reference.name())),
                contents.notes());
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

    private static List<Object> version(ArrayReference reference) {
        File file = reference.file().toFile();
        return List.of(reference, file.lastModified(), file.length());
    }

    /** What was read from a file, and what was left out or assumed. */
    private record Noted<V>(V value, List<String> notes) {}

    /** The last value made, and what it was made from. */
    private static final class Last<V> {
        private @Nullable Object key;
        private @Nullable V value;

        V of(Object wanted, Supplier<V> maker) {
            if (value == null || !wanted.equals(key)) {
                value = null;
                key = wanted;
                value = maker.get();
            }
            return value;
        }
    }
}
