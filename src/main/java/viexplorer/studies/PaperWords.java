package viexplorer.studies;

import java.util.ArrayList;
import java.util.List;
import viexplorer.base.Numbers;

/** The sentences that go with the comparison, wherever it is shown. */
public final class PaperWords {
    public static final String HOW_JUDGED =
            "Each conclusion is judged on a method's share of PC I's iterations: the median over the seeds, then the geometric mean over the lines of both tables.";

    public static final String IPC1_1 =
            "Expect iPC I-1 to differ. As the paper defines it, the push α⁽¹⁾ is added to the prediction and taken out again by the correction, so only α⁽²⁾ = 0.4 moves the iterates. Its published counts are close to what α⁽²⁾ = 0.8 gives. We run the definition.";

    private PaperWords() {}

    public static String caption(int table, double tolerance) {
        return "Table " + table + (table == 1 ? ", without noise" : ", with noise and K = 30") + ", to ε = "
                + Numbers.exact(tolerance);
    }

    /** The heading of what a table varies. */
    public static String varied(int table) {
        return table == 1 ? "K" : "Noise";
    }

    public static String method(PaperStudy study) {
        return "A is 240×1024, and β is found by the paper's step rule. Our figures are "
                + (study.seeds() == 1
                        ? "those of seed 1. "
                        : "the median and (range) over seeds 1 to " + study.seeds() + ". ")
                + "The paper's instance is not published, and counts differ severalfold between instances, so compare the shares. "
                + (study.printedCap()
                        ? "Inertia is capped as printed, by ζ = α, which switches it off in nearly every iteration of all but iPC I."
                        : "The cap on inertia does not bind, as the published counts imply; the cap as printed would switch inertia off.");
    }

    /** What a reader should know beside the verdicts. */
    public static List<String> remarks(Comparison comparison) {
        List<String> remarks = new ArrayList<>();
        if (comparison.coversEveryLine()) {
            remarks.add(
                    "Without noise and at 1e-6, our shares are within " + Numbers.brief(comparison.largestShareGap(), 2)
                            + " of the published ones for every method but iPC I-1. With noise, our objectives are within a factor of "
                            + Numbers.brief(comparison.largestObjectiveFactor(PaperStudy.TIGHT))
                            + " of the published ones at 1e-6, and of "
                            + Numbers.brief(comparison.largestObjectiveFactor(PaperStudy.LOOSE)) + " at 1e-4.");
        }
        remarks.add(IPC1_1);
        if (!comparison.lines().stream().allMatch(line -> line.runs().allConverged())) {
            remarks.add("A count marked * includes a run that did not converge.");
        }
        if (!comparison.progress().isComplete() && comparison.progress().done() > 0) {
            remarks.add(
                    0, comparison.progress().partial().orElseThrow() + " Some lines rest on fewer seeds, or on none.");
        }
        return remarks;
    }
}
