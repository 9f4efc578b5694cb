package viexplorer.ui.common;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.figures.Pen;

/**
 * A line of the results.
 *
 * @param lane empty for a curve that was skipped
 * @param pen empty while every curve is a plain one, whose line is beside its tick box
 */
record ResultRow(Variant curve, Optional<Lane> lane, Optional<Pen> pen) {
    static List<ResultRow> allOf(Outcome outcome) {
        Setup setup = outcome.setup();
        boolean inked = !setup.shownVariants().stream().allMatch(Variant::isPlain);
        return Stream.concat(
                        outcome.lanes().stream()
                                .map(lane -> new ResultRow(
                                        lane.variant(),
                                        Optional.of(lane),
                                        inked ? Optional.of(Pen.of(setup, lane)) : Optional.empty())),
                        outcome.skipped().stream()
                                .map(skipped -> new ResultRow(skipped.variant(), Optional.empty(), Optional.empty())))
                .toList();
    }

    /** The name beside the rows around it; a note under the table explains the dagger. */
    String name() {
        if (lane.filter(shown -> shown.job().twin()).isPresent()) {
            return "unperturbed";
        }
        return (lane.filter(Lane::isPinnedElsewhere).isPresent() ? "† " : "") + curve.label();
    }

    /** The name that stands by itself. */
    String label() {
        return lane.map(Lane::label).orElse(curve.label());
    }
}
