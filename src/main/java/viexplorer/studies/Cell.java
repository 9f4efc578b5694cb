package viexplorer.studies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import viexplorer.base.Numbers;
import viexplorer.experiment.Setup;
import viexplorer.solver.Status;

/** The runs of one cell that are done, by seed. */
public record Cell(SortedMap<Integer, Trial> trials) {
    public boolean isEmpty() {
        return trials.isEmpty();
    }

    /** The success rate is a mean and has no range. A figure that the runs lack is infinite. */
    public Spread spread(Measure measure) {
        if (measure == Measure.PSNR) {
            // A run without one is the worst, and so must sort first.
            return Spread.of(trials.values().stream()
                    .mapToDouble(trial -> trial.brokeDown() ? Double.NEGATIVE_INFINITY : measure.of(trial)));
        }
        DoubleStream figures = trials.values().stream().mapToDouble(measure::of);
        return Spread.of(measure == Measure.SUCCESS ? figures.average().stream() : figures);
    }

    public boolean allConverged() {
        return trials.values().stream().allMatch(Trial::converged);
    }

    /** Whether every run converged, or made the fixed number of iterations that it was asked for. */
    public boolean allFinished() {
        return trials.values().stream().allMatch(Trial::finished);
    }

    /** Converged or done if most runs were. Otherwise diverged or at the limit, whichever is more common; to fail is to diverge. */
    public Status status() {
        long converged = trials.values().stream().filter(Trial::finished).count();
        long broken = trials.values().stream().filter(Trial::brokeDown).count();
        if (2 * converged > trials.size()) {
            return trials.values().stream().anyMatch(Trial::converged) ? Status.CONVERGED : Status.DONE;
        }
        return 2 * broken >= trials.size() - converged ? Status.DIVERGED : Status.ITERATION_LIMIT;
    }

    /** The seed whose run is the median, or the worse of the two beside it. */
    public int typicalSeed(Measure measure) {
        Measure order = measure == Measure.SUCCESS ? Measure.ERROR : measure;
        return trials.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> order.of(entry.getValue())))
                .skip(trials.size() / 2)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(0);
    }

    /** The cell's numbers, a line for each. */
    public List<String> lines(Setup setup) {
        if (isEmpty()) {
            return List.of("not run");
        }
        List<String> lines = new ArrayList<>();
        lines.add(trials.values().stream()
                .collect(Collectors.groupingBy(Trial::status, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getKey().label()
                        + (trials.size() == 1 ? "" : " in " + count.getValue() + " of " + trials.size()))
                .collect(Collectors.joining(", ")));
        lines.add(line(Measure.ITERATIONS.label(), Trial::iterations, 7));
        lines.add(line(Measure.EVALUATIONS.label(), Trial::evaluations, 7));
        if (trials.values().stream().anyMatch(trial -> !Double.isNaN(trial.error()))) {
            lines.add(line(Measure.ERROR.labelIn(setup), Trial::error, 3));
        }
        lines.add(line(Measure.RESIDUAL.label(), Trial::residual, 3));
        if (Measure.ofAnswersIn(setup) == Measure.PSNR) {
            lines.add(line(Measure.PSNR.label(), trial -> trial.reading(Measure.PSNR.id()), 4));
        }
        if (Trial.judgesRecovery(setup)) {
            lines.add(Measure.SUCCESS.labelIn(setup) + ": "
                    + Numbers.brief(spread(Measure.SUCCESS).median(), 2));
        }
        return lines;
    }

    private String line(String name, ToDoubleFunction<Trial> figure, int digits) {
        return name + ": "
                + Spread.of(trials.values().stream().mapToDouble(figure))
                        .text(value -> Numbers.brief(value, digits), " to ");
    }
}
