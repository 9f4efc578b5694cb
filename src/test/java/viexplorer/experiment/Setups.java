package viexplorer.experiment;

import java.util.Arrays;
import java.util.stream.Collectors;
import viexplorer.solver.Result;

/** Setups and their runs, written briefly. */
public final class Setups {
    /** A recovery problem that is solved in a few milliseconds. */
    public static final String SMALL = "m=24 | n=48 | sparsity=3";

    private Setups() {}

    /** Reads "name=value | name=value". */
    public static Setup of(String options) {
        return Setup.DEFAULT.withTexts(Arrays.stream(options.split(" \\| "))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (first, last) -> last)));
    }

    public static Outcome solve(String options) {
        return Outcome.solve(of(options));
    }

    /** The run of the method in focus. */
    public static Run run(String options) {
        Setup setup = of(options);
        return Run.solve(new Problems().build(setup), Job.of(setup, setup.focus()), growing -> {});
    }

    public static Result result(Run run) {
        return run.report().orElseThrow().result();
    }
}
