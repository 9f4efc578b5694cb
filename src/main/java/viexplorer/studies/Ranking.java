package viexplorer.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import viexplorer.experiment.Variant;

/** One method's cells of a sweep, compared by a measure: which is the best, or why none is. */
final class Ranking {
    private final SweepResult result;
    private final Grid grid;
    private final Variant curve;
    private final Measure measure;
    /** The cells where every seed converged and has the measure. */
    private final Map<Spot, Cell> entrants = new LinkedHashMap<>();

    private final int cells;
    private final long unconverged;

    Ranking(SweepResult result, Variant curve, Measure measure) {
        this.result = result;
        this.curve = curve;
        this.measure = measure;
        grid = result.grid();
        grid.spots().stream()
                .filter(spot -> spot.curve().equals(curve) && grid.standIn(spot).equals(spot))
                .forEach(spot -> entrants.put(spot, result.cell(spot)));
        cells = entrants.size();
        unconverged = entrants.values().stream().filter(cell -> !counts(cell)).count();
        entrants.values()
                .removeIf(
                        cell -> cell.trials().size() < grid.seeds() || !counts(cell) || !Double.isFinite(score(cell)));
    }

    /** Why no method has a best cell, where the cells are different problems and not ways to solve one. */
    static Optional<String> objection(Grid grid, Measure measure) {
        if (measure == Measure.COEFFICIENTS) {
            return Optional.of("The coefficients have no best.");
        }
        // The radius is the user's to tune, for a better answer. A smaller one is not a quicker way to the same answer.
        boolean judgesTheAnswer = measure == Measure.ERROR
                || measure == Measure.PSNR
                || (measure == Measure.SUCCESS && Trial.judgesRecovery(grid.setup()));
        return grid.spans().stream()
                .filter(span -> span.count() > 1)
                .filter(span -> span.variable().changesTheProblem() && !(span.isOfRadius() && judgesTheAnswer))
                .findFirst()
                .map(span -> "No cell is named the best: the "
                        + (span.variable() instanceof Variables.OfProblem ? "parameter " : "")
                        + span.variable().label() + " changes the problem, so the best would only be the easiest.");
    }

    Optional<Spot> best() {
        if (objection(grid, measure).isPresent() || !whyNone().isEmpty()) {
            return Optional.empty();
        }
        return entrants.entrySet().stream()
                .min(Map.Entry.comparingByValue(Comparator.comparingDouble(this::score)
                        .thenComparingDouble(
                                cell -> cell.spread(Measure.ITERATIONS).median())))
                .map(Map.Entry::getKey);
    }

    /** The best cell and what to bear in mind about it, or why there is none. */
    String inWords() {
        return best().map(spot ->
                        ("Best: " + result.summary(spot, measure) + ". " + String.join(" ", caveats(spot))).strip())
                .orElseGet(() -> curve.label() + " has no best cell: " + whyNone() + ".");
    }

    List<String> caveats(Spot best) {
        List<String> caveats = new ArrayList<>();
        double least = score(result.cell(best));
        long ties =
                entrants.values().stream().filter(cell -> score(cell) == least).count();
        if (ties > 1) {
            caveats.add("It is one of " + ties + " cells that tie.");
        }
        String edges = grid.spans().stream()
                .filter(span -> span.variable().isReadBy(curve) && span.count() > 1)
                .filter(span -> grid.indexAlong(span, best) % (span.count() - 1) == 0)
                .map(span -> span.variable().symbol())
                .collect(Collectors.joining(" and "));
        if (!edges.isEmpty()) {
            caveats.add("It lies on the edge of the range of " + edges + ".");
        }
        if (unconverged > 0) {
            caveats.add("Left out for not converging: " + unconverged + " of " + cells + " cells.");
        }
        return caveats;
    }

    /** Empty where there is a best. */
    private String whyNone() {
        if (entrants.isEmpty()) {
            return unconverged == cells ? "in none did every run converge" : "none that converged has this measure";
        }
        if (measure == Measure.SUCCESS && entrants.values().stream().allMatch(cell -> score(cell) == 0)) {
            return "no run that converged recovered the signal";
        }
        if (cells == 1) {
            return "the sweep has only one setting for it";
        }
        boolean alike =
                entrants.values().stream().mapToDouble(this::score).distinct().count() == 1;
        return alike && unconverged == 0 ? "all are alike" : "";
    }

    /** A run with a fixed budget has an answer to judge, but its cost says nothing. */
    private boolean counts(Cell cell) {
        boolean cost = measure == Measure.ITERATIONS || measure == Measure.EVALUATIONS;
        return cost ? cell.allConverged() : cell.allFinished();
    }

    /** Lower is better. */
    private double score(Cell cell) {
        double median = cell.spread(measure).median();
        return measure.isHigherBetter() ? 0 - median : median;
    }
}
