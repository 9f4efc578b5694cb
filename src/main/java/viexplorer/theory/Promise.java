package viexplorer.theory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import viexplorer.solver.Choice;

/** What a theorem promised and what happened, at the steps where both are known. */
public record Promise(Kind kind, Finding finding, double[] k, double[] happened, double[] promised) {
    public enum Kind implements Choice {
        RHO("ρ", "ρ is above its lower bound"),
        CONTRACTION("Contraction", "‖x − x*‖² falls as promised"),
        RATE("O(1/t) rate", "The averaged gap is under the O(1/t) bound"),
        /** Observed for an algorithm that is not the paper's: ‖xᵏ⁺¹ − x*‖ over ‖xᵏ − x*‖, against 1. */
        DISTANCE("Distance to x*", "The distance to x* never rises");

        private final String label;
        private final String claim;

        Kind(String label, String claim) {
            this.label = label;
            this.claim = claim;
        }

        @Override
        public String label() {
            return label;
        }

        public String claim() {
            return claim;
        }
    }

    /** Tests every step. For the chart it keeps the lowest and the highest of each stretch, and stretches lengthen. */
    static final class Builder {
        private static final int THINNING = 2000;

        private final Kind kind;
        private final Tally tally = new Tally();
        private final List<Stretch> stretches = new ArrayList<>();
        private int nextStretch;

        private record Sample(int k, double happened, double promised) {}

        private record Stretch(Sample lowest, Sample highest) {
            Stretch with(Sample sample) {
                return new Stretch(
                        sample.happened < lowest.happened ? sample : lowest,
                        sample.happened > highest.happened ? sample : highest);
            }
        }

        Builder(Kind kind) {
            this.kind = kind;
        }

        void add(int k, double happened, double promised, boolean kept) {
            tally.count(k, kept);
            Sample sample = new Sample(k, happened, promised);
            int last = stretches.size() - 1;
            if (k >= nextStretch) {
                stretches.add(new Stretch(sample, sample));
                nextStretch = k + 1 + k / THINNING;
            } else {
                stretches.set(last, stretches.get(last).with(sample));
            }
        }

        void addOutOfScope() {
            tally.countOutOfScope();
        }

        Promise build(String whyUntested) {
            return new Promise(
                    kind,
                    tally.finding(kind.id(), kind.claim(), whyUntested),
                    column(Sample::k),
                    column(Sample::happened),
                    column(Sample::promised));
        }

        private double[] column(ToDoubleFunction<Sample> part) {
            return stretches.stream()
                    .flatMap(stretch -> Stream.of(stretch.lowest, stretch.highest)
                            .distinct()
                            .sorted(Comparator.comparingInt(Sample::k)))
                    .mapToDouble(part)
                    .toArray();
        }
    }
}
