package viexplorer.kinds.image.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Run;
import viexplorer.figures.Ink;
import viexplorer.figures.Pen;
import viexplorer.figures.internal.draw.CurveLook;
import viexplorer.figures.internal.draw.RunLooks;
import viexplorer.kinds.image.internal.GreyImage;
import viexplorer.kinds.image.internal.ImageProblem;
import viexplorer.solver.Vectors;

/**
 * One picture of a figure, with its caption.
 *
 * @param look a curve's, or one with no key for the original and the measurements
 * @param image empty while a run has nothing to show
 * @param facts the caption's second line, the most important part first
 */
record Panel(CurveLook look, Optional<GreyImage> image, List<String> facts) {
    static Panel original(ImageProblem problem) {
        GreyImage image = problem.original();
        return plain("Original", image, image.width() + "×" + image.height());
    }

    static Panel measured(ImageProblem problem) {
        GreyImage image = problem.measured();
        return plain(problem.operator().caption(), image, decibels(problem.psnr(image)));
    }

    /** Replays the run to the timeline's iterate, which can be slow. */
    static Panel of(Outcome outcome, Lane lane) {
        CurveLook look = RunLooks.of(outcome, lane);
        if (lane.run().isEmpty()) {
            return new Panel(look, Optional.empty(), List.of(lane.status()));
        }
        Run run = lane.run().get();
        ImageProblem problem = (ImageProblem) run.problem();
        double[] x = outcome.shown(run);
        int k = outcome.showsAnIterate() ? Math.min(outcome.k(), run.iterations()) : run.iterations();

        List<String> facts = new ArrayList<>(List.of(decibels(problem.psnr(x))));
        if (lane.state() == Lane.State.WAITING) {
            facts.add("earlier settings");
        } else {
            int row = run.history().rowOf(k);
            // A very long history keeps only some rows.
            if (run.history().k(row) == k) {
                facts.add((long) run.history().value(Quantity.EVALUATIONS, row) + " values of F");
            }
            facts.add("k = " + k);
        }
        return new Panel(look, Optional.of(problem.picture(x)), facts);
    }

    boolean isCurve() {
        return !look.key().isEmpty();
    }

    /** The same caption over the size of each pixel's error. */
    Panel errorAgainst(GreyImage original) {
        return new Panel(
                look,
                image.map(picture -> {
                    double[] errors = Vectors.difference(picture.values(), original.values());
                    Arrays.setAll(errors, i -> Math.abs(errors[i]));
                    return picture.withValues(errors);
                }),
                facts);
    }

    private static Panel plain(String name, GreyImage image, String fact) {
        return new Panel(new CurveLook("", name, "", Pen.of(Ink.TEXT, 1)), Optional.of(image), List.of(fact));
    }

    private static String decibels(double psnr) {
        return psnr == Double.POSITIVE_INFINITY
                ? "exact"
                : String.format(Locale.ROOT, "%.1f dB", psnr).replace('-', '−');
    }
}
