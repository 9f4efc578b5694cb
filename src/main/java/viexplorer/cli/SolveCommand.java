package viexplorer.cli;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import viexplorer.base.BadInputException;
import viexplorer.base.Workers;
import viexplorer.experiment.Job;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Report;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SetupFile;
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

    @Option(names = "--repeat", paramLabel = "N", description = "Solve N times and give the fastest time.")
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
        List<Job> jobs =
                setup.methods().stream().map(method -> Job.of(setup, method)).toList();
        Problem problem = new Problems().build(setup);
        jobs.forEach(job -> job.check(problem));
        remarkOn(setup, problem);

        List<Solved> runs = Workers.map(jobs, job -> solve(problem, job));
        if (trace != null) {
            Outputs.writeTrace(trace, problem, jobs);
        }
        if (solution != null) {
            Outputs.solutions(problem, runs.stream().map(Solved::report).toList())
                    .write(solution);
        }
        if (save != null) {
            SetupFile.write(workspace, save);
        }
        out().println(json ? SolveJson.of(problem, runs) : SolveText.of(setup, problem, runs));
        return runs.stream().allMatch(run -> run.report().result().converged())
                ? Commands.DONE
                : Commands.NOT_CONVERGED;
    }

    private Solved solve(Problem problem, Job job) {
        Result fastest = Stream.generate(() -> job.solve(problem))
                .limit(repeat)
                .min(Comparator.comparingDouble(Result::seconds))
                .orElseThrow();
        return new Solved(
                Report.of(problem, job, fastest),
                check ? Optional.of(TheoryCheck.of(problem, job, fastest)) : Optional.empty());
    }
}
