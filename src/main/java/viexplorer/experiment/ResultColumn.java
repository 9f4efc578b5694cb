package viexplorer.experiment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.solver.Choice;
import viexplorer.solver.Result;

/** The columns of the results table, which the window and the command line share. */
public enum ResultColumn implements Choice {
    STATUS,
    ITERATIONS,
    EVALUATIONS,
    OBJECTIVE,
    ERROR,
    RESIDUAL,
    GAP,
    ANSWER,
    TIME;

    /** The columns that apply: without a truth, error is left out. */
    public static List<ResultColumn> of(Setup setup) {
        return Stream.of(List.of(STATUS, ITERATIONS, EVALUATIONS), setup.kind().columns(setup), List.of(TIME))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public String label() {
        return this == ERROR || this == GAP ? "abs. " + id() : id();
    }

    /** What is known of a curve's own run: no time until it is fair, and the last values of one that was cancelled. */
    public String text(Lane lane) {
        Optional<Run> run = lane.run().filter(any -> lane.state() != Lane.State.WAITING);
        if (this == TIME && run.filter(Run::isTimed).isEmpty()) {
            return "";
        }
        return lane.report().map(this::text).orElseGet(() -> switch (this) {
            case STATUS -> lane.status();
            case ITERATIONS ->
                run.map(reached -> Integer.toString(reached.iterations())).orElse("");
            case EVALUATIONS ->
                lane.lastValue(Quantity.EVALUATIONS)
                        .map(count -> Long.toString(count.longValue()))
                        .orElse("");
            case OBJECTIVE ->
                lane.lastValue(Quantity.OBJECTIVE)
                        .map(value -> Numbers.brief(value, 4))
                        .orElse("");
            case ERROR, RESIDUAL, GAP ->
                lane.lastValue(Quantity.valueOf(name())).map(Numbers::brief).orElse("");
            case ANSWER ->
                run.filter(any -> !lane.isBusy())
                        .map(reached -> Numbers.point(reached.latest(), 6))
                        .orElse("");
            case TIME -> "";
        });
    }

    public String text(Report report) {
        Result result = report.result();
        return switch (this) {
            case STATUS -> result.status().id();
            case ITERATIONS -> Integer.toString(result.iterations());
            case EVALUATIONS -> Long.toString(result.evaluations());
            case OBJECTIVE -> Numbers.brief(report.objective(), 4);
            case ERROR -> Numbers.brief(report.error());
            case RESIDUAL -> Numbers.brief(report.residual());
            case GAP -> Numbers.brief(report.gap());
            case ANSWER -> Numbers.point(result.answer(), 6);
            case TIME ->
                result.seconds() < 1
                        ? Numbers.brief(1000 * result.seconds(), 2) + " ms"
                        : Numbers.brief(result.seconds()) + " s";
        };
    }
}
