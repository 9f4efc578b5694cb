package viexplorer.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import viexplorer.base.BadInputException;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.TypedTexts;
import viexplorer.experiment.Workspace;
import viexplorer.figures.Exporter;
import viexplorer.figures.Format;
import viexplorer.figures.internal.study.CompareFolder;
import viexplorer.studies.Seeds;
import viexplorer.studies.internal.Cases;
import viexplorer.studies.internal.CompareChoices;
import viexplorer.studies.internal.ComparePlan;
import viexplorer.studies.internal.CompareResult;
import viexplorer.studies.internal.CompareStudy;
import viexplorer.studies.internal.CompareTable;
import viexplorer.studies.internal.CompareWriter;

@Command(
        name = "compare",
        description =
                "Compares the methods over some cases and seeds, and writes a paper's table, curves and performance profiles. A comparison has at most "
                        + Cases.MOST + " cases and " + ComparePlan.MOST_RUNS
                        + " runs. With --setup, it starts from the saved comparison.",
        modelTransformer = SetupArguments.class)
final class CompareCommand extends Subcommand {
    @Option(
            names = "--over",
            paramLabel = "NAME=V1,V2,…",
            description =
                    "The cases, such as n=10,50,100 or \"start=1 2,0 -3\". NAME is a param of the problem or of a method, or an option such as n, noise, start, problem or tol.")
    private @Nullable String over;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Run each case on N seeds, from --seed upward. Default: 1.")
    private @Nullable String seeds;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description =
                    "Gets runs.csv, table.csv, table.md, table.tex, and the curves and profiles as PNG, SVG, PDF and TeX.")
    private Path folder = Path.of("");

    @Mixin
    private PageArguments page = new PageArguments();

    @Override
    public Integer call() {
        Workspace given = workspace();
        CompareChoices choices = choices(given.study());
        Setup setup = choices.cases().ofTheirKind(given.current());
        Workspace workspace = given.showing(setup);
        if (seeds != null && choices.seeds() > 1 && !Seeds.applyTo(setup)) {
            throw new BadInputException(
                    "The option --seeds does not apply to " + setup.kind().inWords(setup) + ", which is not random.");
        }
        if (!wasGiven("--setup")
                && ProblemOptions.lacksRadius(choices.plan(setup).setupOf(0))) {
            throw new BadInputException("Without a truth there is no default radius: give --radius or --radius-share.");
        }
        Exporter exporter = page.exporter(setup, "compare", Format.PNG);
        CompareStudy study = new CompareStudy(choices.plan(setup));
        CompareFolder files = new CompareFolder(folder);
        files.existing().forEach(file -> Outputs.check(file, setup));
        study.notes().forEach(err()::println);
        try (StudyConsole console = new StudyConsole(err())) {
            CompareResult result = study.run(growing -> console.show(growing.progress()));
            return console.finish(result.progress(), () -> {
                out().println(new CompareWriter(new CompareTable(result)).plain());
                return files.write(result, exporter, choices.shownIn(workspace));
            });
        }
    }

    /** The saved comparison, if any, changed by the options that were given. */
    private CompareChoices choices(Map<String, String> saved) {
        CompareChoices kept = CompareChoices.read(saved);
        Map<String, String> own = new HashMap<>(kept.own());
        own.keySet().removeIf(id -> wasGiven("--" + id));
        if (wasGiven("--" + MethodOptions.ITERATIONS.id())) {
            own.remove(MethodOptions.TOLERANCE.id());
        }
        if (wasGiven("--" + MethodOptions.TOLERANCE.id())) {
            own.remove(MethodOptions.ITERATIONS.id());
        }
        return new CompareChoices(
                over == null ? kept.cases() : Cases.parse(over).carrying(TypedTexts.ON_DISK),
                seeds == null ? kept.seeds() : Seeds.parse(seeds),
                Map.copyOf(own));
    }
}
