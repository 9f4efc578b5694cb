package viexplorer.studies.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import viexplorer.base.Workers;
import viexplorer.experiment.Example;
import viexplorer.experiment.Job;
import viexplorer.experiment.Kinds;
import viexplorer.experiment.ProblemKind;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.solver.Status;
import viexplorer.studies.Progress;
import viexplorer.studies.Trial;
import viexplorer.studies.internal.ComparePlan.Instance;
import viexplorer.studies.internal.ComparePlan.Task;
import viexplorer.studies.internal.CompareTable.Column;

class CompareTest {
    private static final Setup HPHARD =
            Setup.DEFAULT.withTexts(Map.of("problem", "hphard", "method", "pc2,ipc2-2[alpha=0.8],fista"));

    @Test
    void eachRunIsTheSingleRunAndACellIsTheirMedian() {
        CompareResult result = run(HPHARD, "n=4,8", 3);
        Variant inertial = HPHARD.variants().get(1);
        int[] counts = IntStream.rangeClosed(1, 3)
                .map(seed -> {
                    Setup single = HPHARD.withTexts(Map.of("param", "n=8", "seed", "" + seed));
                    return Job.of(single, inertial)
                            .solve(new Problems().build(single))
                            .iterations();
                })
                .toArray();
        assertThat(result.traces(inertial, 1).values().stream()
                        .mapToInt(trace -> trace.trial().iterations())
                        .toArray())
                .containsExactly(counts);
        Arrays.sort(counts);
        CompareTable table = new CompareTable(result);
        assertThat(table.text(inertial, 1, Column.ITERATIONS)).isEqualTo("" + counts[1]);
        assertThat(table.value(inertial, 1, Column.TIME)).isPositive();
        Setup opened = result.setupOf(inertial, 1);
        assertThat(Job.of(opened, opened.focused())
                        .solve(new Problems().build(opened))
                        .iterations())
                .isEqualTo(counts[1]);

        assertThat(table.text(HPHARD.variants().get(2), 0, Column.ITERATIONS)).isEqualTo("skipped");
        assertThat(table.notes()).anyMatch(note -> note.startsWith("Skipped FISTA: ") && note.contains("gradient"));
        assertThat(result.runs().rows()).hasSize(12);
    }

    @Test
    void aProfileCountsARunThatDidNotConvergeAsUnsolved() {
        ComparePlan plan = CompareChoices.DEFAULT
                .with("seeds", "4")
                .with("method", "pc1,pc2")
                .plan(HPHARD);
        // PC II is cheapest on the third instance, but only by giving up. Nothing solves the fourth.
        CompareResult result = made(plan, new int[][] {{10, 40, 50, -5}, {30, 20, -5, -5}});
        Profile profile = Profile.of(result, Cost.ITERATIONS);
        Variant first = plan.curves().get(0);
        Variant second = plan.curves().get(1);
        assertThat(DoubleStream.of(1, 1.9, 2, 1e9)
                        .map(factor -> profile.share(first, factor))
                        .toArray())
                .containsExactly(0.5, 0.5, 0.75, 0.75);
        assertThat(DoubleStream.of(1, 2.9, 3, 1e9)
                        .map(factor -> profile.share(second, factor))
                        .toArray())
                .containsExactly(0.25, 0.25, 0.5, 0.5);
        assertThat(Profile.of(result, Cost.TIME).instances()).isZero();

        CompareTable table = new CompareTable(result);
        assertThat(table.text(first, 0, Column.ITERATIONS)).isEqualTo("45*");
        assertThat(table.text(second, 0, Column.ITERATIONS)).isEqualTo("limit");
        assertThat(table.text(first, 0, Column.TIME)).isEmpty();
    }

    @Test
    void aRunThatHasEndedKeepsItsLastValueInTheBand() {
        Band band = Band.of(List.of(trace(8, 1), trace(8, 4, 2), trace(8, 6, 5, 3)), Cost.ITERATIONS);
        assertThat(band.x()).containsExactly(0, 1, 2, 3);
        assertThat(band.median()).startsWith(8, 4, 2);
        assertThat(band.median()[3]).isNaN();
        assertThat(band.low()).containsExactly(8, 1, 1, 1);
        assertThat(band.high()).containsExactly(8, 6, 5, 3);
    }

    @Test
    void anInterruptInTheTimingKeepsTheCountsAndGivesNoTime() {
        ComparePlan plan = CompareChoices.DEFAULT.with("over", "n=4,8").plan(HPHARD);
        CompareResult result = new CompareStudy(plan).run(growing -> {
            if (growing.progress().timed().orElseThrow() == 2) {
                Thread.currentThread().interrupt();
            }
        });
        assertThat(Thread.interrupted()).isFalse();
        assertThat(result.progress().partial()).contains("Partial: all runs are done, but only 2 of 4 are timed.");
        CompareTable table = new CompareTable(result);
        assertThat(table.text(plan.curves().get(0), 1, Column.ITERATIONS)).matches("\\d+");
        assertThat(table.text(plan.curves().get(0), 1, Column.TIME)).isEmpty();
        assertThat(table.text(plan.curves().get(0), 0, Column.TIME)).isNotEmpty();
    }

    @Test
    void picturesAreJudgedByTheirPsnr() {
        Setup picture =
                Setup.DEFAULT.withTexts(Map.of("image", "scene", "size", "32", "iterations", "5", "method", "pc2"));
        CompareResult result = run(picture, "operator=blur,pixels", 1);
        CompareTable table = new CompareTable(result);
        assertThat(table.heading(0, Column.ANSWER)).isEqualTo("PSNR");
        assertThat(table.value(picture.focused(), 0, Column.ANSWER)).isBetween(10.0, 40.0);
        assertThat(result.runs().header()).contains("operator", "psnr");
    }

    @Test
    void startsAndProblemsAreCases() {
        ComparePlan starts =
                CompareChoices.DEFAULT.with("over", "start=(1, 2),-3 0.5").plan(Example.DISC.setup());
        assertThat(new Problems().build(starts.setupOf(0)).start()).containsExactly(1, 2);
        assertThat(new Problems().build(starts.setupOf(1)).start()).containsExactly(-3, 0.5);
        ComparePlan problems =
                CompareChoices.DEFAULT.with("over", "problem=cournot,bump").plan(HPHARD);
        assertThat(new Problems().build(problems.setupOf(1)).start()).containsExactly(-5, 5, -5);
    }

    @Test
    void whateverCanBeVariedHasValuesToStartFrom() {
        for (Setup setup : Stream.concat(
                        Kinds.all().stream().map(ProblemKind::example),
                        Stream.of(HPHARD.withTexts(Map.of("method", "popov"))))
                .toList()) {
            for (String name : Cases.namesIn(setup)) {
                ComparePlan plan = CompareChoices.DEFAULT
                        .with("over", Cases.usual(name, setup).toString())
                        .plan(setup);
                assertThat(plan.cases().name()).isEqualTo(name);
            }
        }
    }

    @Test
    void aLongStudyIsKnownBeforeAnyRunEnds() {
        assertThat(new Progress(0, 5000 * Workers.cores(), 4).warning().orElseThrow())
                .contains("5.6 h");
        assertThat(new Progress(50, 100, 4).warning()).isEmpty();
    }

    private static CompareResult run(Setup setup, String over, int seeds) {
        return new CompareStudy(new CompareChoices(Cases.parse(over), seeds, Map.of()).plan(setup)).run(growing -> {});
    }

    /** Untimed runs with these counts, by method and seed. A negative one met the limit. */
    private static CompareResult made(ComparePlan plan, int[][] counts) {
        Map<Task, Trace> traces = new HashMap<>();
        for (int method = 0; method < counts.length; method++) {
            for (int seed = 0; seed < plan.seeds(); seed++) {
                int count = counts[method][seed];
                Trial trial = new Trial(
                        count > 0 ? Status.CONVERGED : Status.ITERATION_LIMIT, Math.abs(count), 0, 0, 0, count > 0);
                traces.put(
                        new Task(plan.curves().get(method), new Instance(0, seed)),
                        new Trace(trial, new int[1], new double[1], new double[1], new double[1], false));
            }
        }
        return new CompareResult(
                plan, traces.keySet(), traces, List.of(), new Progress(traces.size(), traces.size(), 1));
    }

    private static Trace trace(double... values) {
        return new Trace(Trial.REFUSED, IntStream.range(0, values.length).toArray(), values, values, values, false);
    }
}
