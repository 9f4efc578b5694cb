package viexplorer.figures;

import java.util.List;
import java.util.Optional;
import viexplorer.experiment.Setup;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.experiment.internal.PlaneOptions.Tool;
import viexplorer.experiment.internal.ToolPoints;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Point;
import viexplorer.problems.internal.Probe;

/** A tool whose points are drawn in place of the runs. */
sealed interface ToolLayer permits ProbeLayer, ProjectionLayer {
    static Optional<ToolLayer> of(Setup setup, PlaneProblem problem) {
        Tool tool = setup.get(PlaneOptions.TOOL);
        List<Point> points = new ToolPoints(setup, problem)
                .all().stream().map(ToolPoints.Handle::at).toList();
        if (tool.probes()) {
            return Optional.of(new ProbeLayer(new Probe(problem.landscape(), points.get(0)), tool == Tool.RESIDUAL));
        }
        return tool.projects()
                ? Optional.of(new ProjectionLayer(
                        problem.landscape().shape(), points.get(0), points.get(1), tool == Tool.TWO_PROJECTIONS))
                : Optional.empty();
    }

    /** The points that a view of the tool should hold. */
    List<Point> points();

    Readout readout();

    void draw(PlaneSketch sketch);
}
