package viexplorer.cli;

import java.util.Optional;
import viexplorer.experiment.Plan;
import viexplorer.experiment.Report;
import viexplorer.experiment.Variant;
import viexplorer.theory.TheoryCheck;

/** A run that {@code solve} made, with its check of the theory if one was asked for. */
record Solved(Plan.Entry entry, Report report, Optional<TheoryCheck> check) {
    String label() {
        return entry.lane().label();
    }

    /** What heads its column in a CSV file: a plain curve's id, or else its label. */
    String heading() {
        Variant variant = entry.lane().variant();
        return variant.isPlain() && variant.name().isEmpty() ? variant.key() : label();
    }
}
