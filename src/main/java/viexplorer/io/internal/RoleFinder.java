package viexplorer.io.internal;

import java.util.Collection;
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
    private static final int UNRANKED = 2;
    private static final List<String> TRUTH_NAMES = List.of(
            "xtrue", "truex", "truth", "xtruth", "groundtruth", "xstar", "xexact", "xorig", "betatrue", "wtrue");

    private final List<NamedArray> arrays;
    private final Collection<String> unusable;

    public RoleFinder(List<NamedArray> arrays, Collection<String> unusable) {
        this.arrays = arrays;
        this.unusable = unusable;
    }

    public static boolean namesAnyRole(String name) {
        return Stream.of(Role.values()).anyMatch(role -> rank(role, name) < UNRANKED);
    }

    /** An unusable array whose name has as good a claim to the role as any usable one, so that none may replace it. */
    public Optional<String> unusableFor(Role role) {
        Comparator<String> claim = Comparator.<String>comparingInt(name -> rank(role, name))
                .thenComparing(name -> name.contains("."))
                .thenComparingInt(name -> spelling(role, name));
        Optional<String> rival = bestNamed(role).stream().map(NamedArray::name).min(claim);
        return unusable.stream()
                .filter(name -> rank(role, name) < UNRANKED)
                .min(claim)
                .filter(name -> rival.isEmpty() || claim.compare(name, rival.get()) <= 0);
    }

    /** 0 for the role's own letter, 1 for another name as it is usually written, and 2 for the rest, such as B. */
    private int spelling(Role role, String name) {
        String letter = switch (role) {
            case MATRIX -> "A";
            case RHS -> has("X") && !has("A") ? "y" : "b";
            case TRUTH, SIGNAL -> "x";
        };
        if (field(name).equals(letter)) {
            return 0;
        }
        return List.of("a", "B", "Y").contains(field(name)) ? 2 : 1;
    }

    private boolean has(String name) {
        return arrays.stream().anyMatch(array -> array.name().equals(name));
    }

    private static String field(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** 0 for a name that states the role, 1 for one that does unless a better is there, else {@link #UNRANKED}. */
    private static int rank(Role role, String name) {
        String field = field(name);
        String key = field.toLowerCase(Locale.ROOT).replaceAll("[_ -]", "");
        List<String> plain = switch (role) {
            case MATRIX -> List.of("a", "phi", "matrix", "design");
            case RHS -> List.of("b", "y", "rhs", "response", "measurements");
            case TRUTH -> TRUTH_NAMES;
            case SIGNAL -> List.of("signal");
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
        if (unusableFor(role).isPresent()) {
            return Optional.empty();
        }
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
