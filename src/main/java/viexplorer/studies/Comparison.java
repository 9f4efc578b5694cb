package viexplorer.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Setup;
import viexplorer.solver.Method;

/** The paper's tables beside ours, as far as ours have come. Immutable. */
public record Comparison(PaperStudy study, List<Line> lines, Progress progress) {
    /**
     * A published line and our runs of it.
     *
     * @param share our iterations as a share of PC I's on the same seed
     */
    public record Line(Published published, Cell runs, Spread share) {
        Spread spread(ToDoubleFunction<Trial> figure) {
            return Spread.of(runs.trials().values().stream().mapToDouble(figure));
        }

        long converged() {
            return runs.trials().values().stream().filter(Trial::converged).count();
        }
    }

    /** The published tables, with nothing beside them yet. */
    public static Comparison empty(PaperStudy study) {
        return of(study, Published.ALL, Map.of(), new Progress(0, study.seeds() * Published.ALL.size() / 2, 0));
    }

    static Comparison of(
            PaperStudy study,
            List<Published> published,
            Map<PaperStudy.Task, PaperStudy.Done> done,
            Progress progress) {
        List<Line> lines = new ArrayList<>();
        for (Published line : published) {
            Function<PaperStudy.Done, Trial> atTolerance =
                    line.setting().tolerance() == PaperStudy.LOOSE ? PaperStudy.Done::loose : PaperStudy.Done::tight;
            SortedMap<Integer, Trial> trials = new TreeMap<>();
            DoubleStream.Builder shares = DoubleStream.builder();
            for (int seed = 1; seed <= study.seeds(); seed++) {
                PaperStudy.Task task = PaperStudy.Task.of(line, seed);
                PaperStudy.Done own = done.get(task);
                PaperStudy.Done plain = done.get(new PaperStudy.Task(task.sparsity(), task.noise(), Method.PC1, seed));
                if (own != null) {
                    trials.put(seed, atTolerance.apply(own));
                }
                if (own != null && plain != null) {
                    shares.add((double) atTolerance.apply(own).iterations()
                            / atTolerance.apply(plain).iterations());
                }
            }
            lines.add(new Line(line, new Cell(trials), Spread.of(shares.build())));
        }
        return new Comparison(study, List.copyOf(lines), progress);
    }

    public List<Line> lines(int table, double tolerance) {
        return lines.stream()
                .filter(line -> line.published().setting().table() == table
                        && line.published().setting().tolerance() == tolerance)
                .toList();
    }

    /** The single run that gives a line's median count of iterations. */
    public Setup setupOf(Line line) {
        int seed = Math.max(1, line.runs().typicalSeed(Measure.ITERATIONS));
        return study.setupOf(PaperStudy.Task.of(line.published(), seed))
                .with(MethodOptions.TOLERANCE, line.published().setting().tolerance());
    }

    /** Whether every line has a run, so that the conclusions can be judged. */
    public boolean coversEveryLine() {
        return lines.stream().noneMatch(line -> Double.isNaN(line.share().median()));
    }

    /** The paper's conclusions, judged from our numbers; none until every line has a run. */
    public List<Verdict> verdicts() {
        return coversEveryLine()
                ? Arrays.stream(Conclusion.values())
                        .map(conclusion -> conclusion.judge(
                                meanShares(line -> line.share().median()),
                                meanShares(line -> line.published().share())))
                        .toList()
                : List.of();
    }

    /** How far our noiseless shares at 10⁻⁶ are from the published ones at most, iPC I-1 aside. */
    double largestShareGap() {
        return lines(1, PaperStudy.TIGHT).stream()
                .filter(line -> line.published().method() != Method.IPC1_1)
                .mapToDouble(line ->
                        Math.abs(line.share().median() - line.published().share()))
                .max()
                .orElse(Double.NaN);
    }

    /** The largest factor between a noisy objective of ours and the published one. */
    double largestObjectiveFactor(double tolerance) {
        return lines(2, tolerance).stream()
                .mapToDouble(line -> line.spread(Trial::objective).median()
                        / line.published().objective())
                .map(ratio -> Math.max(ratio, 1 / ratio))
                .max()
                .orElse(Double.NaN);
    }

    /** Each method's geometric mean over the lines. */
    Map<Method, Double> meanShares(ToDoubleFunction<Line> share) {
        return lines.stream()
                .collect(Collectors.groupingBy(
                        line -> line.published().method(),
                        Collectors.collectingAndThen(
                                Collectors.averagingDouble(line -> Math.log(share.applyAsDouble(line))), Math::exp)));
    }
}
