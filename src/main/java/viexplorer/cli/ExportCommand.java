package viexplorer.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import viexplorer.base.BadInputException;
import viexplorer.experiment.FigureOptions;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Scalar;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.Workspace;
import viexplorer.experiment.internal.KeyedText;
import viexplorer.figures.Exporter;
import viexplorer.figures.FigureType;
import viexplorer.figures.Format;
import viexplorer.figures.internal.export.Pages;

@Command(
        name = "export",
        description = "Solves a problem and writes one of the window's figures.",
        modelTransformer = SetupArguments.class)
final class ExportCommand extends Subcommand {
    @Option(
            names = "--figure",
            paramLabel = "NAME",
            description =
                    "Such as signal, plane, step, convergence, phi, rho, contraction, rate or results. By default the problem's own picture.")
    private @Nullable String figure;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description =
                    "Ends in .png, .svg, .pdf or .tex, in .gif for an animation, or in .csv for the figure's numbers.")
    private Path file = Path.of("");

    @Mixin
    private PageArguments page = new PageArguments();

    @Override
    public Integer call() {
        Workspace given = workspace();
        FigureType kind = figure != null
                ? FigureType.named(figure, given.current())
                : FigureType.offeredFor(given.current()).get(0);
        Setup setup = keptForOneFigure(given.current(), kind.id());
        Workspace workspace = given.with(setup);
        if (wasGiven("--y-axis") && !setup.yAxis().id().equals(setup.get(ViewOptions.CHARTED))) {
            throw new BadInputException("The y axis of this setup can be one of "
                    + setup.charted().stream().map(Scalar::id).collect(Collectors.joining(", ")) + ".");
        }
        Format format = Format.of(file);
        if (format == Format.GIF) {
            kind.requireMotion();
        }
        Exporter exporter = page.exporter(setup, kind.id(), format);
        Outputs.check(file, setup);
        Outcome outcome = Outcome.solve(setup);
        remarkOn(setup, outcome.problem());
        outcome.skipped().forEach(skipped -> err().println(skipped.sentence()));
        for (Lane lane : outcome.lanes()) {
            lane.report()
                    .filter(report -> !report.result().succeeded())
                    .ifPresent(report -> err().println(lane.label() + " ended with the status "
                            + report.result().status().id() + "."));
        }
        if (format == Format.GIF) {
            exporter.animate(kind, outcome, file, share -> {});
        } else {
            exporter.write(kind.of(outcome), file, Optional.of(workspace));
        }
        return Commands.DONE;
    }

    /** What was given here is of this figure alone, also in the setup that a PNG carries. */
    private Setup keptForOneFigure(Setup given, String id) {
        requireKnown(
                given,
                FigureOptions.OF_A_FIGURE,
                "figure",
                FigureType.all().stream().map(FigureType::id).toList());
        requireKnown(
                given,
                FigureOptions.OF_A_CURVE,
                "curve",
                given.variants().stream().map(Variant::key).toList());
        Setup setup = given;
        for (viexplorer.experiment.Option<KeyedText> option : FigureOptions.OF_A_FIGURE) {
            setup = wasGiven("--" + option.id())
                    ? setup.with(option, setup.get(option).narrowedTo(id))
                    : setup;
        }
        return Pages.keeping(setup, id, page.page(setup, id));
    }

    private void requireKnown(
            Setup setup, List<viexplorer.experiment.Option<KeyedText>> options, String what, List<String> known) {
        options.stream().filter(option -> wasGiven("--" + option.id())).forEach(option -> {
            for (String key : setup.get(option).keys()) {
                if (!known.contains(key)) {
                    throw new BadInputException("The option --" + option.id() + " names the " + what + " "
                            + BadInputException.quote(key) + ", which is not one of " + String.join(", ", known) + ".");
                }
            }
        });
    }
}
