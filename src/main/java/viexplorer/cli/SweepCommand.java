package viexplorer.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import viexplorer.base.BadInputException;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Workspace;
import viexplorer.figures.Exporter;
import viexplorer.figures.Format;
import viexplorer.figures.StudyFolder;
import viexplorer.figures.SweepFigure;
import viexplorer.solver.Choice;
import viexplorer.studies.Grid;
import viexplorer.studies.Measure;
import viexplorer.studies.ReadyMade;
import viexplorer.studies.Seeds;
import viexplorer.studies.Span;
import viexplorer.studies.Sweep;
import viexplorer.studies.SweepChoices;
import viexplorer.studies.SweepResult;

@Command(
        name = "sweep",
        description =
                "Runs the methods over a range of one or two parameters, and writes the curves or the map. A sweep has at most "
                        + Span.MOST_VALUES + " values along an axis and " + Grid.MOST_RUNS
                        + " runs. With --setup alone, it redoes the saved study.",
        modelTransformer = SetupArguments.class)
final class SweepCommand extends Subcommand {
    @Option(
            names = "--x",
            paramLabel = "NAME=FROM:TO:COUNT",
            description =
                    "Such as gamma=0.1:1.9:19; add :log for equal factors. NAME is one of gamma, nu, alpha, alpha1, alpha2, beta, zeta, m, m-share (m/n), sparsity, sparsity-share (K/m), noise, radius, radius-share, another number of the problem such as n, or a param of the problem or of a method.")
    private @Nullable String x;

    @Option(names = "--y", paramLabel = "RANGE", description = "A second parameter, which makes a map.")
    private @Nullable String y;

    @Option(
            names = "--study",
            paramLabel = "NAME",
            description =
                    "A ready-made sweep: gamma-alpha, alpha1-alpha2, phase-transition, noise or lasso-path. Other options change it.")
    private @Nullable String study;

    @Option(
            names = "--measure",
            paramLabel = "NAME",
            description =
                    "What the picture shows: iterations (the default), evaluations, error, residual, psnr, success or coefficients.")
    private @Nullable String measure;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Run each setting on N seeds, from --seed upward. Default: 1.")
    private @Nullable String seeds;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Gets sweep.csv, and the picture as sweep.png, sweep.svg and sweep.pdf.")
    private Path folder = Path.of("");

    @Mixin
    private PageArguments page = new PageArguments();

    @Override
    public Integer call() {
        boolean redoing = x == null && study == null;
        if (redoing && !wasGiven("--setup")) {
            throw new BadInputException(
                    "Say what to sweep with --x, such as --x gamma=0.1:1.9:19, or with --study or --setup.");
        }
        Workspace workspace =
                workspace(saved -> redoing && !saved.study().isEmpty() ? saved.on(Screen.STUDIES) : saved);
        Setup setup = workspace.current();
        SweepChoices choices = choices(redoing ? workspace.study() : Map.of(), setup);
        requireSense(choices, setup);
        Exporter exporter = page.exporter(setup, "sweep", Format.PNG);
        Sweep sweep = new Sweep(choices.grid(setup));
        StudyFolder files = StudyFolder.forSweep(folder, exporter, choices.measure());
        files.files().forEach(file -> Outputs.check(file, setup));
        sweep.notes().forEach(err()::println);

        try (StudyConsole console = new StudyConsole(err())) {
            SweepResult result = sweep.run(growing -> console.show(growing.progress()));
            return console.finish(result.progress(), () -> {
                print(result, choices.measure());
                files.write(SweepFigure.of(result, choices.measure()), choices.shownIn(workspace));
                return files.summary();
            });
        }
    }

    private void print(SweepResult result, Measure measure) {
        result.progress().partial().ifPresent(out()::println);
        if (measure != Measure.COEFFICIENTS && result.progress().isComplete()) {
            result.verdicts(measure).forEach(out()::println);
        }
        result.shortfall().ifPresent(out()::println);
        result.pathSource().ifPresent(out()::println);
    }

    /** The saved or ready-made study, changed by the options that were given. */
    private SweepChoices choices(Map<String, String> saved, Setup setup) {
        Map<String, String> texts = new HashMap<>();
        if (study != null) {
            texts.putAll(Choice.parse(ReadyMade.class, "study", study)
                    .choicesFor(setup)
                    .over(Map.of()));
        } else if (x == null) {
            Map<String, String> kept = new HashMap<>(saved);
            if (wasGiven("--method")) {
                kept.remove(MethodOptions.VARIANTS.id());
            }
            texts.putAll(SweepChoices.read(kept, setup).over(Map.of()));
        }
        SweepChoices.OWN_OPTIONS.stream()
                .filter(option -> wasGiven("--" + option.id()))
                .forEach(option -> texts.remove(option.id()));
        BiConsumer<String, @Nullable String> change =
                (name, text) -> texts.compute(name, (same, old) -> text == null ? old : text);
        change.accept(SweepChoices.X, x);
        change.accept(SweepChoices.Y, y);
        change.accept(SweepChoices.MEASURE, measure);
        change.accept(SweepChoices.SEEDS, seeds);
        return SweepChoices.read(texts, setup);
    }

    private void requireSense(SweepChoices choices, Setup setup) {
        if (seeds != null && choices.seeds() > 1 && !choices.usesSeeds(setup)) {
            throw new BadInputException("The option --seeds does not apply to "
                    + (Seeds.applyTo(setup)
                            ? "the coefficients, which are those of one instance."
                            : setup.kind().inWords(setup) + ", which is not random."));
        }
        boolean hasRadius = wasGiven("--setup")
                || !ProblemOptions.RADIUS.appliesTo(setup)
                || setup.hasTruth()
                || setup.isSet(ProblemOptions.RADIUS)
                || setup.isSet(ProblemOptions.RADIUS_SHARE);
        if (!hasRadius && choices.spans().stream().noneMatch(span -> span.isOfRadius())) {
            throw new BadInputException(
                    "Without a truth there is no default radius: give --radius or --radius-share, or sweep one.");
        }
    }
}
