package viexplorer.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import viexplorer.experiment.Outcome;
import viexplorer.figures.StudyFolder;
import viexplorer.studies.Comparison;
import viexplorer.studies.PaperStudy;
import viexplorer.studies.PaperWords;
import viexplorer.studies.Seeds;
import viexplorer.studies.Verdict;

@Command(name = "paper", description = "Redoes the paper's tables and figures, and judges its conclusions.")
final class PaperCommand extends Subcommand {
    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Gets figure1 and figure2 as PNG, SVG and PDF, and tables.csv, tables.md and tables.tex.")
    private Path folder = Path.of("");

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "How many random instances to run, from 1 to 100. Default: 5.")
    private String seeds = Integer.toString(PaperStudy.DEFAULT.seeds());

    @Option(names = "--printed-cap", description = "Cap inertia by ζ = α, as the paper prints it.")
    private boolean printedCap;

    @Mixin
    private PageArguments page = new PageArguments();

    @Override
    public Integer call() {
        PaperStudy study = new PaperStudy(Seeds.parse(seeds), printedCap);
        StudyFolder files = StudyFolder.forPaper(folder, page.exporter());
        try (StudyConsole console = new StudyConsole(err())) {
            Comparison comparison = study.run(growing -> console.show(growing.progress()));
            return console.finish(comparison.progress(), () -> {
                print(comparison);
                files.write(comparison, Outcome.solve(study.figureSetup()));
                return files.summary();
            });
        }
    }

    private void print(Comparison comparison) {
        out().println(PaperWords.HOW_JUDGED);
        for (Verdict verdict : comparison.verdicts()) {
            out().println("\n" + verdict.claim() + ": " + verdict.outcome() + ".\n  " + verdict.evidence());
        }
        PaperWords.remarks(comparison).forEach(remark -> out().println("\n" + remark));
    }
}
