package viexplorer.io.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.io.NamedArray;
import viexplorer.io.Role;

/** Matches arrays to roles by the names that people usually give them, and by their shapes. */
public final class RoleFinder {
    public static final int UNRANKED = 2;

    private static final Set<String> TRUTH_NAMES =
            Set.of("xtrue", "truex", "truth", "xtruth", "groundtruth", "xstar", "xexact", "xorig", "betatrue", "wtrue");

    private final List<NamedArray> arrays;

    public RoleFinder(List<NamedArray> arrays) {
        this.arrays = arrays;
    }

    /** 0 for a name that states the role, 1 for one that does unless a better is there, else {@link #UNRANKED}. */
    public static int rank(Role role, String name) {
        String field = name.substring(name.lastIndexOf('.') + 1);
        String key = field.toLowerCase(Locale.ROOT).replaceAll("[_ -]", "");
        Set<String> plain = switch (role) {
            case MATRIX -> Set.of("a", "phi", "matrix", "design");
            case RHS -> Set.of("b", "y", "rhs", "response", "measurements");
            case TRUTH -> TRUTH_NAMES;
            case SIGNAL -> Set.of("signal");
        };
        boolean customary = switch (role) {
            case MATRIX -> field.equals("X");
            case RHS -> false;
            case TRUTH -> field.equals("x");
            case SIGNAL -> field.equals("x") || TRUTH_NAMES.contains(key);
        };
        if (plain.contains(key)) {
            return 0;
        }
        return customary ? 1 : UNRANKED;
    }

    /** The one array that has the best name for the role. */
    public Optional<NamedArray> named(Role role) {
        List<NamedArray> best = bestNamed(role);
        return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
    }

    public Optional<NamedArray> guess(Role role) {
        return named(role).or(() -> switch (role) {
            case MATRIX -> likeliestMatrix();
            case RHS -> fittingVector(Role.RHS, NamedArray::rows, named(Role.TRUTH));
            case TRUTH -> fittingVector(Role.TRUTH, NamedArray::columns, guess(Role.RHS));
            case SIGNAL -> vectors().max(Comparator.comparingLong(RoleFinder::size));
        });
    }

    private List<NamedArray> bestNamed(Role role) {
        for (int rank = 0; rank < UNRANKED; rank++) {
            int wanted = rank;
            List<NamedArray> found = arrays.stream()
                    .filter(array -> rank(role, array.name()) == wanted && suits(role, array))
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    private static boolean suits(Role role, NamedArray array) {
        return role == Role.MATRIX ? !array.isVector() || array.name().endsWith("A") : array.isVector();
    }

    /** The largest matrix, preferring one that some vector could be the right-hand side of. */
    private Optional<NamedArray> likeliestMatrix() {
        Set<Long> lengths = vectors().map(RoleFinder::size).collect(Collectors.toSet());
        return arrays.stream()
                .filter(array -> !array.isVector())
                .max(Comparator.comparing((NamedArray array) -> lengths.contains((long) array.rows()))
                        .thenComparingLong(RoleFinder::size));
    }

    private Optional<NamedArray> fittingVector(
            Role role, ToIntFunction<NamedArray> length, Optional<NamedArray> taken) {
        Optional<NamedArray> matrix = guess(Role.MATRIX);
        List<NamedArray> fitting = vectors()
                .filter(vector -> !taken.equals(Optional.of(vector)))
                .filter(vector -> matrix.isEmpty() || size(vector) == length.applyAsInt(matrix.get()))
                .toList();
        if (fitting.size() == 1) {
            return Optional.of(fitting.get(0));
        }
        return fitting.stream()
                .filter(vector -> rank(role, vector.name()) < UNRANKED)
                .findFirst();
    }

    private Stream<NamedArray> vectors() {
        return arrays.stream().filter(array -> array.isVector() && size(array) > 1);
    }

    private static long size(NamedArray array) {
        return (long) array.rows() * array.columns();
    }
}
