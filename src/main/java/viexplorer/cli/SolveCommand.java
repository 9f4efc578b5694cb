package viexplorer.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import viexplorer.base.BadInputException;
import viexplorer.base.Workers;
import viexplorer.experiment.Job;
import viexplorer.experiment.Plan;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Report;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.Stopwatch;
import viexplorer.experiment.Workspace;
import viexplorer.problems.Problem;
import viexplorer.solver.Result;
import viexplorer.theory.TheoryCheck;

@Command(
        name = "solve",
        description = "Solves a problem by each chosen method and prints a table.",
        modelTransformer = SetupArguments.class)
final class SolveCommand extends Subcommand {
    private static final int MOST_REPEATS = 100_000;

    /** How many seconds of each run are repeated for a fair time, unless more repeats are asked for. */
    private static final double OPENING = 0.5;

    @Option(names = "--json", description = "Print one JSON object and nothing else.")
    private boolean json;

    @Option(names = "--check", description = "Check each run against the paper's assumptions and promises.")
    private boolean check;

    @Option(names = "--trace", paramLabel = "FILE.csv", description = "Write the scalars of every iterate.")
    private @Nullable Path trace;

    @Option(names = "--solution", paramLabel = "FILE.csv", description = "Write the answers, a column a method.")
    private @Nullable Path solution;

    @Option(names = "--save", paramLabel = "FILE.json", description = "Write the setup.")
    private @Nullable Path save;

    @Option(names = "--repeat", paramLabel = "N", description = "Time N whole runs, and give the fastest.")
    private int repeat = 1;

    @Override
    public Integer call() {
        if (repeat < 1 || repeat > MOST_REPEATS) {
            throw new BadInputException(
                    "The option --repeat must be from 1 to " + MOST_REPEATS + ", not " + repeat + ".");
        }
        Workspace workspace = workspace();
        Setup setup = workspace.current();
        Outputs.checkAll(
                Stream.of(trace, solution, save).filter(Objects::nonNull).toList(), setup);
        Plan plan = Plan.of(setup, new Problems()).withoutMistakes();
        remarkOn(setup, plan.problem());
        plan.skipped().forEach(skipped -> err().println(skipped.sentence()));
        List<Solved> runs = solve(plan.entries().stream()
                .filter(entry -> !entry.lane().job().twin())
                .toList());
        if (trace != null) {
            Outputs.writeTrace(trace, runs);
        }
        if (solution != null) {
            Outputs.solutions(plan.problem(), runs).write(solution);
        }
        if (save != null) {
            SetupFile.write(workspace, save);
        }
        out().println(json ? SolveJson.of(runs, plan.skipped()) : SolveText.of(setup, plan.problem(), runs));
        return runs.stream().allMatch(run -> run.report().result().succeeded())
                ? Commands.DONE
                : Commands.NOT_CONVERGED;
    }

    private List<Solved> solve(List<Plan.Entry> entries) {
        List<Stopwatch.Lap> laps = Workers.map(
                entries,
                entry -> Stopwatch.Lap.solve(entry.problem(), entry.lane().job()));
        List<double[]> splits = Stopwatch.fairSeconds(
                laps.stream().map(Stopwatch.Lap::splits).toList(),
                repeat > 1 ? Double.POSITIVE_INFINITY : OPENING,
                repeat);
        return Workers.map(IntStream.range(0, entries.size()).boxed().toList(), i -> {
            Problem problem = entries.get(i).problem();
            Job job = entries.get(i).lane().job();
            Result result = laps.get(i).result().taking(splits.get(i)[splits.get(i).length - 1]);
            return new Solved(
                    entries.get(i),
                    Report.of(problem, job, result),
                    check ? Optional.of(TheoryCheck.of(problem, job, result)) : Optional.empty());
        });
    }
}
