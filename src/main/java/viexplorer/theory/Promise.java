package viexplorer.theory;

import java.util.ArrayList;
import java.util.List;
import viexplorer.solver.Choice;

/** What a theorem promised and what happened, at the steps where both are known. */
public record Promise(Kind kind, Finding finding, double[] k, double[] happened, double[] promised) {
    public enum Kind implements Choice {
        RHO("ρ", "ρ is above its lower bound"),
        CONTRACTION("Contraction", "‖x − x*‖² falls as promised"),
        RATE("O(1/t) rate", "The averaged gap is under the O(1/t) bound");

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

    /** Tests every step, and keeps ever fewer of them for the chart as a run grows long. */
    static final class Builder {
        private static final int THINNING = 2000;

        private final Kind kind;
        private final Tally tally = new Tally();
        private final List<double[]> points = new ArrayList<>();
        private int nextKept;

        Builder(Kind kind) {
            this.kind = kind;
        }

        void add(int k, double happened, double promised, boolean kept) {
            tally.count(k, kept);
            if (k >= nextKept) {
                points.add(new double[] {k, happened, promised});
                nextKept = k + 1 + k / THINNING;
            }
        }

        Promise build(String whyUntested) {
            return new Promise(
                    kind, tally.finding(kind.id(), kind.claim(), whyUntested), column(0), column(1), column(2));
        }

        private double[] column(int index) {
            return points.stream().mapToDouble(point -> point[index]).toArray();
        }
    }
}
