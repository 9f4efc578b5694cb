package viexplorer.studies;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import viexplorer.experiment.Setup;
import viexplorer.solver.Choice;

/** Sweeps that are worth seeing, each with what to look for. The maps set a low limit, so hopeless cells are cheap. */
public enum ReadyMade implements Choice {
    GAMMA_ALPHA(
            "Relaxation γ × inertia α",
            "Remark 5.6 promises that on a monotone problem iPC I converges under the line. See how far beyond it the methods still do.",
            "x gamma=0.1:1.9:19 y alpha=0:0.95:20 method ipc1,ipc2-2 max-iter 5000"),
    ALPHA1_ALPHA2(
            "The two inertias α⁽¹⁾ × α⁽²⁾",
            "In iPC I-1 the first inertia cancels, so its map has stripes. In iPC II-1 both count.",
            "x alpha1=0:0.9:10 y alpha2=0:0.9:10 method ipc1-1,ipc2-1 max-iter 5000"),
    PHASE_TRANSITION(
            "Phase transition of recovery",
            "Recovery works up to a sharp limit on the non-zeros per measurement. The line is that limit for long signals.",
            "x m-share=0.1:0.9:17 y sparsity-share=0.05:0.85:17 measure success seeds 5 method ipc2-2 n 200 max-iter 3000"),
    NOISE(
            "Error against noise",
            "At the true signal's radius, the error grows in proportion to the noise. The methods solve one problem, so their curves lie together.",
            "x noise=0.001:1:10:log measure error seeds 5 method pc2,ipc2-2"),
    LASSO_PATH(
            "LASSO path",
            "As the radius t grows, the coefficients leave zero one by one, along straight lines.",
            "x radius-share=0:1:51 measure coefficients method ipc2-2");

    private final String label;
    private final String sentence;
    private final String namesAndValues;

    ReadyMade(String label, String sentence, String namesAndValues) {
        this.label = label;
        this.sentence = sentence;
        this.namesAndValues = namesAndValues;
    }

    @Override
    public String label() {
        return label;
    }

    /** What to look for. */
    public String sentence() {
        return sentence;
    }

    public SweepChoices choices() {
        return SweepChoices.read(texts());
    }

    /** The same for one setup, whose usual measure it takes where it names none. */
    public SweepChoices choicesFor(Setup studied) {
        return SweepChoices.read(texts(), studied);
    }

    public boolean suits(Setup setup) {
        return Measure.suiting(setup, choices().y().isPresent())
                        .contains(choices().measure())
                && choices().spans().stream()
                        .allMatch(span -> Variable.of(setup).contains(span.variable()));
    }

    Map<String, String> texts() {
        String[] words = namesAndValues.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1]));
    }
}
