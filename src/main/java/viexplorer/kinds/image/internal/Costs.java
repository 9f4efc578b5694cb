package viexplorer.kinds.image.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import viexplorer.base.Numbers;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Quantity;

/** Compares the curves by what they pay for one quality of picture. */
public final class Costs {
    private static final double MARGIN_DB = 0.5;
    private static final int MOST_NAMED = 5;

    private Costs() {}

    private record Cost(String curve, double evaluations) {}

    /** How many values of F each run took to come near the best PSNR of any; empty where there is nothing to compare. */
    public static String sentence(Outcome outcome) {
        List<Lane> lanes = outcome.lanes().stream()
                .filter(lane -> lane.report().isPresent() && !lane.isOnAnotherProblem())
                .toList();
        double nearBest = lanes.stream()
                        .flatMapToDouble(lane -> Arrays.stream(psnr(lane)))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.NaN)
                - MARGIN_DB;
        // The sentence gives a tenth of a dB, so that is what is tested.
        double target = Math.floor(10 * nearBest) / 10;
        List<Cost> costs = lanes.stream()
                .flatMap(lane -> cost(lane, target).stream())
                .sorted(Comparator.comparingDouble(Cost::evaluations))
                .toList();
        if (lanes.size() < 2 || costs.isEmpty() || costs.get(0).evaluations == 0) {
            return "";
        }
        int missed = lanes.size() - costs.size();
        return String.format(
                        Locale.ROOT,
                        "Values of F to reach %.1f dB, about %s dB under the best: ",
                        target,
                        Numbers.exact(MARGIN_DB))
                + costs.stream()
                        .limit(MOST_NAMED)
                        .map(cost -> (long) cost.evaluations + " for " + cost.curve)
                        .collect(Collectors.joining("; "))
                + (costs.size() > MOST_NAMED ? "; …" : ".")
                + (missed == 0
                        ? ""
                        : missed == 1 ? " One curve did not reach it." : " The other " + missed + " did not reach it.");
    }

    private static Optional<Cost> cost(Lane lane, double target) {
        double[] psnr = psnr(lane);
        return IntStream.range(0, psnr.length)
                .filter(row -> psnr[row] >= target)
                .mapToObj(row -> new Cost(
                        lane.label(), lane.run().orElseThrow().history().value(Quantity.EVALUATIONS, row)))
                .findFirst();
    }

    private static double[] psnr(Lane lane) {
        return lane.run().orElseThrow().history().column(ImageProblem.PSNR);
    }
}
