package viexplorer.studies.internal;

import java.util.List;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.studies.Seeds;

/** The runs of a comparison: each curve of a setup in each case, on some seeds from the setup's own upward. */
public record ComparePlan(Setup setup, Cases cases, int seeds) {
    /** Each run keeps its curve. */
    public static final int MOST_RUNS = 5000;

    /** One problem that all the methods are given. Cases and seeds are counted from 0. */
    public record Instance(int place, int seed) {}

    public record Task(Variant curve, Instance instance) {}

    public ComparePlan {
        Seeds.check(seeds);
        int runs = setup.shownVariants().size() * cases.count() * seeds;
        if (runs > MOST_RUNS) {
            throw new BadInputException("The comparison has " + runs + " runs (cases × methods × seeds), and at most "
                    + MOST_RUNS + " are allowed.");
        }
        IntStream.range(0, cases.count()).forEach(place -> Problems.check(cases.applyTo(setup, place)));
        ProblemOptions.SEED.parameter().orElseThrow().check(setup.get(ProblemOptions.SEED) + seeds - 1);
    }

    public List<Variant> curves() {
        return setup.shownVariants();
    }

    public int runs() {
        return curves().size() * cases.count() * seeds;
    }

    /** Seed by seed, so that the early ones are a fair sample, and a study that is cut short has every case. */
    public List<Instance> instances() {
        return IntStream.range(0, seeds)
                .boxed()
                .flatMap(seed -> IntStream.range(0, cases.count()).mapToObj(place -> new Instance(place, seed)))
                .toList();
    }

    /** A case with all its curves. */
    public Setup setupOf(int place) {
        return cases.applyTo(setup, place);
    }

    /** The single run. */
    public Setup setupOf(Task task) {
        Setup single = cases.applyTo(
                setup.with(MethodOptions.VARIANTS, List.of(task.curve())),
                task.instance().place());
        return Seeds.applyTo(single) ? single.with(ProblemOptions.SEED, seedOf(task.instance())) : single;
    }

    /** NaN where the problem takes no seed. */
    double seedOf(Instance instance) {
        return Seeds.applyTo(setup) ? setup.get(ProblemOptions.SEED) + instance.seed() : Double.NaN;
    }

    /** Whether every run makes a fixed number of iterations, so that none can be said to converge. */
    public boolean hasBudget() {
        return setupOf(0).find(MethodOptions.ITERATIONS).isPresent();
    }
}
