package viexplorer.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.Workspace;
import viexplorer.figures.Exporter;
import viexplorer.figures.FigureKind;
import viexplorer.figures.Format;
import viexplorer.solver.Choice;

@Command(
        name = "export",
        description = "Solves a problem and writes one of the window's figures.",
        modelTransformer = SetupArguments.class)
final class ExportCommand extends Subcommand {
    @Option(
            names = "--figure",
            paramLabel = "NAME",
            description =
                    "One of signal, convergence, plane, step, phi, rho, contraction, rate. By default signal or plane.")
    private @Nullable String figure;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Ends in .png, .svg or .pdf, in .gif for an animation, or in .csv for the figure's numbers.")
    private Path file = Path.of("");

    @Mixin
    private PageArguments page = new PageArguments();

    @Override
    public Integer call() {
        Workspace workspace = workspace();
        Setup setup = workspace.current();
        FigureKind kind = figure != null
                ? Choice.parse(FigureKind.class, "figure", figure)
                : setup.isPlane() ? FigureKind.PLANE : FigureKind.SIGNAL;
        if (!kind.suits(setup)) {
            throw new BadInputException("The " + kind.id() + " figure does not suit this setup, which has "
                    + Choice.ids(FigureKind.suiting(setup), ", ") + ".");
        }
        if (!Quantity.charted(setup).contains(setup.get(ViewOptions.Y_AXIS)) && wasGiven("--y-axis")) {
            throw new BadInputException(
                    "The y axis of this setup can be one of " + Choice.ids(Quantity.charted(setup), ", ") + ".");
        }
        Format format = Format.of(file);
        if (format == Format.GIF) {
            kind.requireMotion();
        }
        Exporter exporter = page.exporter();
        Outputs.check(file, setup);
        Outcome outcome = Outcome.solve(setup);
        remarkOn(setup, outcome.problem());
        for (Lane lane : outcome.lanes()) {
            lane.report()
                    .filter(report -> !report.result().converged())
                    .ifPresent(report -> err().println(lane.job().label() + " ended with the status "
                            + report.result().status().id() + "."));
        }
        if (format == Format.GIF) {
            exporter.animate(kind, outcome, file, share -> {});
        } else {
            exporter.write(kind.of(outcome), file, Optional.of(workspace));
        }
        return Commands.DONE;
    }
}
