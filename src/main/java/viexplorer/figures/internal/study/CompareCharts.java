package viexplorer.figures.internal.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.figures.ChartAxis;
import viexplorer.figures.Curve;
import viexplorer.figures.LineChart;
import viexplorer.figures.Pen;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.problems.Region;
import viexplorer.solver.Status;
import viexplorer.studies.Progress;
import viexplorer.studies.internal.Band;
import viexplorer.studies.internal.ComparePlan;
import viexplorer.studies.internal.CompareResult;
import viexplorer.studies.internal.Cost;
import viexplorer.studies.internal.Profile;

/** The curves and the performance profiles of a comparison. */
public final class CompareCharts {
    /** How far a profile goes on past its last step, in decades. */
    private static final double TAIL = 0.08;

    private CompareCharts() {}

    /** One case's medians over the seeds, each in a band from the least to the largest. */
    public static StudyChart curves(CompareResult result, int place, Cost cost) {
        ComparePlan plan = result.plan();
        Setup setup = plan.setupOf(place);
        String label = plan.cases().label(place);
        ChartAxis x = new ChartAxis(
                (cost == Cost.TIME ? Quantity.SECONDS.label() : cost.label()) + remarks(label, partial(result, cost)),
                false);
        ChartAxis y = new ChartAxis(
                setup.yAxis().labelIn(setup) + (plan.seeds() > 1 ? ", median and range" : ""),
                setup.yAxis().isLogarithmic());
        Map<String, Band> bands = new LinkedHashMap<>();
        List<Curve> medians = new ArrayList<>();
        List<Curve> reach = new ArrayList<>();
        for (Variant curve : plan.curves()) {
            Band band = Band.of(result.traces(curve, place).values(), cost);
            if (band.x().length > 0) {
                Status status = result.cell(curve, place).status();
                CurveLook look = look(
                        plan,
                        curve,
                        status == Status.ITERATION_LIMIT
                                ? " (" + status.label() + ")"
                                : status == Status.DIVERGED ? " (diverged or failed)" : "");
                int ended = (int) Arrays.stream(band.median())
                        .takeWhile(value -> !Double.isNaN(value))
                        .count();
                medians.add(look.through(Arrays.copyOf(band.x(), ended), Arrays.copyOf(band.median(), ended)));
                reach.addAll(List.of(look.through(band.x(), band.low()), look.through(band.x(), band.high())));
                bands.put(curve.key(), band);
            }
        }
        LineChart lines =
                LineChart.of(x, y, medians).showing(LineChart.of(x, y, reach).view());
        return new StudyChart(lines.orSaying(nothingYet(result, cost)), plan.seeds() > 1 ? bands : Map.of());
    }

    /** For each factor τ, the share of the instances that a method solved within τ times the least cost. */
    public static StudyChart profile(CompareResult result, Cost cost) {
        Profile profile = Profile.of(result, cost);
        ComparePlan plan = result.plan();
        ChartAxis x =
                new ChartAxis("τ: " + cost.label() + " over the best method's" + remarks(partial(result, cost)), true);
        ChartAxis y = new ChartAxis(
                "share solved, of " + profile.instances() + (profile.instances() == 1 ? " instance" : " instances"),
                false);
        double widest = profile.ratios().values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        double right = Math.log10(Math.max(2, widest)) * (1 + TAIL);
        List<Curve> steps = plan.curves().stream()
                .filter(any -> profile.instances() > 0 && !plan.hasBudget())
                .map(curve -> {
                    double[] corners = DoubleStream.concat(
                                    DoubleStream.of(1, Math.pow(10, right)),
                                    Arrays.stream(requireNonNull(
                                                    profile.ratios().get(curve)))
                                            .filter(Double::isFinite))
                            .sorted()
                            .distinct()
                            .toArray();
                    // Each step is two points: at the height before it, and at its own.
                    boolean skipped =
                            IntStream.range(0, plan.cases().count()).allMatch(place -> result.isSkipped(curve, place));
                    return look(plan, curve, skipped ? " (skipped)" : "")
                            .through(
                                    IntStream.range(1, 2 * corners.length)
                                            .mapToDouble(i -> corners[i / 2])
                                            .toArray(),
                                    IntStream.range(1, 2 * corners.length)
                                            .mapToDouble(i -> profile.share(curve, corners[(i - 1) / 2]))
                                            .toArray());
                })
                .toList();
        return new StudyChart(
                LineChart.of(x, y, steps)
                        .showing(new Region(0, right, -0.02, 1.02))
                        .orSaying(
                                plan.hasBudget()
                                        ? "A profile needs a tolerance: under a budget, no run is said to converge."
                                        : nothingYet(result, cost)),
                Map.of());
    }

    private static CurveLook look(ComparePlan plan, Variant curve, String remark) {
        return new CurveLook(curve.key(), curve.label(), remark, Pen.of(plan.setup(), curve));
    }

    private static String partial(CompareResult result, Cost cost) {
        Progress progress = result.progress();
        int known = cost == Cost.TIME ? progress.timed().orElse(0) : progress.done();
        return known == 0 || known == progress.total() ? "" : "partial: " + known + " of " + progress.total() + " runs";
    }

    private static String remarks(String... words) {
        return Stream.of(words)
                .filter(word -> !word.isEmpty())
                .map(word -> " · " + word)
                .collect(Collectors.joining());
    }

    private static String nothingYet(CompareResult result, Cost cost) {
        if (result.progress().isComplete()) {
            return "There is nothing to draw.";
        }
        return cost == Cost.TIME ? "Runs are timed last, each alone." : "This is drawn as the runs are made.";
    }
}
