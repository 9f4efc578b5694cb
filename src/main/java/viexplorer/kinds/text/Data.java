package viexplorer.kinds.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.io.ArrayReference;
import viexplorer.io.NamedArray;
import viexplorer.io.Role;
import viexplorer.language.Shape;
import viexplorer.language.Source;
import viexplorer.language.Value;
import viexplorer.problems.Generator;

/** The functions that give one program its data: {@code uniform}, {@code normal} and {@code load}. */
final class Data {
    private final Generator generator;
    private final Function<String, Loaded> files;
    private final Set<String> notes = new LinkedHashSet<>();
    private int draws;
    private long entries;

    /** An array from a file, and what was left out or assumed in reading it. */
    record Loaded(Value value, List<String> notes) {
        static Loaded read(ArrayReference reference) {
            ArrayReference.Selection selection = select(reference);
            NamedArray array = selection.array();
            Value value = !array.isVector()
                    ? Value.of(array.values())
                    : array.rows() == array.columns() ? Value.of(array.vector()[0]) : Value.of(array.vector());
            return new Loaded(value, selection.notes());
        }

        /** A name that is no array's may be that of a table's column. */
        private static ArrayReference.Selection select(ArrayReference reference) {
            try {
                return reference.select(Role.MATRIX);
            } catch (BadInputException noArray) {
                if (reference.name().isEmpty()) {
                    throw noArray;
                }
                return reference.select(Role.RHS);
            }
        }
    }

    /** {@code files} reads what a {@code load} names. */
    Data(long seed, Function<String, Loaded> files) {
        generator = new Generator(seed);
        this.files = files;
    }

    Map<String, Source> sources() {
        return Map.of("uniform", this::uniform, "normal", this::normal, "load", this::load);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** How many numbers have been drawn or read. */
    long entries() {
        return entries;
    }

    private Value uniform(Source.Call call) {
        double low = call.number(0);
        double high = call.number(1);
        if (low > high || !Double.isFinite(high - low)) {
            throw new BadInputException("The ends of uniform must be finite, with the lower one first.");
        }
        return drawn(call, 2, random -> low + (high - low) * random.nextDouble());
    }

    private Value normal(Source.Call call) {
        return drawn(call, 0, Random::nextGaussian);
    }

    /** Each row of each call has its own stream, so a larger size only adds to a smaller one. */
    private Value drawn(Source.Call call, int firstSize, ToDoubleFunction<Random> draw) {
        Shape shape = call.count() == firstSize + 1
                ? Shape.vector(call.size(firstSize))
                : Shape.matrix(call.size(firstSize), call.size(firstSize + 1));
        double[] values = call.allocate(shape);
        int width = shape.isMatrix() ? shape.columns() : values.length;
        draws++;
        for (int row = 0; row * width < values.length; row++) {
            Cancellation.check();
            Random random = generator.stream(((long) draws << Integer.SIZE) + row);
            for (int i = row * width; i < (row + 1) * width; i++) {
                values[i] = draw.applyAsDouble(random);
            }
        }
        entries += values.length;
        return Value.of(shape, values);
    }

    private Value load(Source.Call call) {
        Loaded loaded = files.apply(call.quoted(0));
        notes.addAll(loaded.notes);
        entries += loaded.value.shape().entries();
        return loaded.value;
    }
}
