package viexplorer.bench;

import java.util.Locale;
import java.util.Map;
import viexplorer.base.Workers;
import viexplorer.experiment.Setup;
import viexplorer.figures.Style;
import viexplorer.figures.SweepFigure;
import viexplorer.studies.Grid;
import viexplorer.studies.Measure;
import viexplorer.studies.Sweep;
import viexplorer.studies.SweepChoices;
import viexplorer.studies.SweepResult;

/** Times a 20×20 map of γ and α for iPC II-2 on the paper's problem: to its coarse picture, and to its end. */
public final class SweepSpeed {
    /** Every fourth value along both axes, which is 5×5 cells. */
    private static final int COARSE_SPACING = 4;

    private static final int MAPS = 3;

    private final Grid grid = SweepChoices.read(
                    Map.of("x", "gamma=0.05:1.95:20", "y", "alpha=0:0.95:20", "method", "ipc2-2"))
            .grid(Setup.DEFAULT);
    private final long began = System.nanoTime();
    private double coarse = Double.NaN;

    private SweepSpeed() {}

    public static void main(String[] args) {
        System.out.printf(
                Locale.ROOT,
                "Java %s, %d cores. Times in s, with the picture drawn. The first map also warms the JIT.%n",
                Runtime.version(),
                Workers.cores());
        System.out.printf(Locale.ROOT, "%5s %9s %9s %9s%n", "map", "coarse", "whole", "share");
        for (int map = 1; map <= MAPS; map++) {
            SweepSpeed timing = new SweepSpeed();
            double whole = timing.secondsOnceDrawn(new Sweep(timing.grid).run(timing::watch));
            System.out.printf(Locale.ROOT, "%5d %9.2f %9.2f %9.3f%n", map, timing.coarse, whole, timing.coarse / whole);
        }
    }

    private void watch(SweepResult growing) {
        if (Double.isNaN(coarse)
                && grid.spots().stream()
                        .noneMatch(spot -> grid.spacingAt(spot) >= COARSE_SPACING
                                && growing.cell(spot).isEmpty())) {
            coarse = secondsOnceDrawn(growing);
        }
    }

    private double secondsOnceDrawn(SweepResult result) {
        SweepFigure.of(result, Measure.ITERATIONS).image(960, 600, 1, Style.PAPER);
        return (System.nanoTime() - began) / 1e9;
    }
}
