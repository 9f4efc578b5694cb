package viexplorer.problems;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.solver.Vectors;

/** The sentences that keep a recovery problem's numbers from being misread. */
final class RecoveryRemarks {
    /** A converged answer this near to Ax = b, or this far inside the ball, may be one of many. */
    private static final double SLACK = 1e-4;

    private RecoveryRemarks() {}

    /** What "converged" leaves unsaid of an answer; empty where there is nothing. */
    static String onSolved(Recovery problem, double[] x) {
        if (problem.recovers(x)) {
            return "";
        }
        Optional<String> missed = problem.data()
                .truth()
                .map(truth -> "The problem is solved, but the signal was not recovered to within "
                        + Numbers.exact(100 * Recovery.RECOVERED) + "%"
                        + (problem.radius() < Vectors.norm1(truth) * (1 - SLACK)
                                ? ": the truth lies outside the ball."
                                : "."));
        Optional<String> many =
                onManySolutions(problem, x).filter(sentence -> !problem.notes().contains(sentence));
        return Stream.concat(missed.stream(), many.stream()).collect(Collectors.joining(" "));
    }

    /** What a share of 1 stands for, where that is not simply the truth's norm or the one fit's. */
    static Optional<String> onShare(Measurements data) {
        if (data.truth().isPresent()) {
            return Optional.empty();
        }
        if (data.path().end().isEmpty()) {
            return Optional.of(
                    "The LASSO path of this A is too long to follow, so the radius is a share of an estimate, "
                            + Numbers.brief(data.reach(), 5) + ".");
        }
        return manyFits(data);
    }

    /** Follows the path only for a regression, which needs it anyway, or where the answer gives cause. */
    private static Optional<String> onManySolutions(Recovery problem, double[] x) {
        Measurements data = problem.data();
        boolean inside = Vectors.norm1(x) < problem.radius() * (1 - SLACK);
        boolean fits = Math.sqrt(2 * problem.objective(x)) <= SLACK * Vectors.norm(data.b());
        if (!inside && !fits && data.regression().isEmpty()) {
            return Optional.empty();
        }
        Optional<LassoPath.Solution> exact = data.path().at(problem.radius());
        if (exact.isEmpty()) {
            boolean wide = data.a().columns() > data.a().rows();
            return (inside && wide)
                    ? Optional.of("Many points fit equally well: A is wide, and the ball does not bind.")
                    : Optional.empty();
        }
        if (exact.get().unique()) {
            return Optional.empty();
        }
        return exact.get().penalty() == 0
                ? manyFits(data)
                : Optional.of("Some columns can stand in for others, so many points solve this problem.");
    }

    private static Optional<String> manyFits(Measurements data) {
        return data.path()
                .end()
                .filter(LassoPath.End::manyFits)
                .map(end -> "Many points fit " + (end.fitsExactly() ? "exactly" : "equally well")
                        + ", at every radius above " + Numbers.brief(end.radius(), 5) + ".");
    }
}
