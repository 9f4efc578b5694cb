package viexplorer.studies;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import viexplorer.experiment.Job;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.problems.Problem;

/** Small sweeps for tests. */
public final class Sweeps {
    public static final Setup SMALL = Setup.DEFAULT.withTexts(Map.of("m", "30", "n", "64", "sparsity", "3"));

    private Sweeps() {}

    /** Reads choices such as "x gamma=0.5:1.5:3 seeds 2". */
    public static SweepChoices choices(String namesAndValues) {
        String[] words = namesAndValues.split(" ", -1);
        Map<String, String> texts = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            texts.put(words[i], words[i + 1]);
        }
        return SweepChoices.read(texts);
    }

    public static SweepResult run(Setup setup, String choices) {
        return new Sweep(choices(choices).grid(setup)).run(growing -> {});
    }

    /** A result with only the cells whose spacing is at least the given one. */
    public static SweepResult coarsePart(SweepResult whole, int spacing) {
        Map<Sweep.Task, Sweep.Done> done = new HashMap<>();
        Grid grid = whole.grid();
        grid.spots().stream()
                .filter(spot -> grid.spacingAt(spot) >= spacing)
                .forEach(spot -> whole.cell(spot)
                        .trials()
                        .forEach((seed, trial) ->
                                done.put(new Sweep.Task(spot, seed), new Sweep.Done(trial, 1, new double[0]))));
        return new SweepResult(
                grid,
                List.of(),
                done,
                new Progress(done.size(), whole.progress().total(), 1));
    }

    /** The run as the solve command makes it, on a problem of its own. */
    static Trial alone(Setup setup) {
        Problem problem = new Problems().build(setup);
        return Trial.of(problem, Job.of(setup, setup.focus()).solve(problem));
    }
}
