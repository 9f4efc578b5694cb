package viexplorer.experiment;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.solver.Choice;

/** The gallery: ready problems, each with what to look for and the options that show it well. */
public enum Example implements Choice {
    DISC(
            "Affine field on a disc",
            "The field pushes out of the disc, so the solution is on the rim, where −F points straight outward.",
            "field=3x + y - 5; 2x + 5y - 3 | set=disc 0 0 1 | start=1.5 -1.1"),
    ROTATION(
            "Rotation",
            "F only turns and never points at the solution. Projected gradient spirals out to the wall; a second step bends the others inward.",
            "field=y; -x | set=box -2 2 -2 2 | start=1.2 0.4 | method=pc1,pc2,ipc2-2,pg | max-iter=200 | focus=pc2"),
    COURNOT(
            "Cournot duopoly",
            "Two firms choose their outputs x and y. At the equilibrium (3, 3), neither gains by changing alone.",
            "field=2x + y - 9; x + 2y - 9 | set=orthant | start=7 -1"),
    PENNIES(
            "Matching pennies",
            "Each player's best reply chases the other's, so the field circles the mixed equilibrium (0.5, 0.5).",
            "field=4y - 2; 2 - 4x | set=box 0 1 0 1 | start=0.95 0.9 | method=pc1,pc2,ipc2-2"),
    BRAESS(
            "Braess's network",
            "x and y are the flows on the two outer routes, and the rest of six units takes the shortcut. At (2, 2) all three routes cost the same.",
            "field=12x + y - 26; x + 12y - 26 | set=polygon 0 0 6 0 0 6 | start=6 3"),
    SEGMENT(
            "A segment of solutions",
            "Every point with x + y = 1 is a solution. Drag the start, and the end slides along the segment.",
            "field=x + y - 1; x + y - 1 | set=box 0 1 0 1 | start=0.1 0.2"),
    LASSO(
            "LASSO in two variables",
            "The level curves first touch the diamond at a corner, where y is exactly 0. That is why the ℓ1 ball gives sparse answers.",
            "field=2x + y - 4.6; x + 2y - 3.2 | set=diamond 1 | start=-1 1.2"),
    VALLEY(
            "A narrow valley",
            "The steep sides force short steps, so the plain methods creep along the floor. Inertia builds up speed there.",
            "field=13x - 12y; 13y - 12x | set=box -3 3 -3 3 | start=-2.8 -1.6 | method=pc1,pc2,ipc1-2,ipc2-2 | alpha=0.65"),
    CORNER(
            "A short step that lies",
            "Inertia throws iPC II-2 onto the corner (1, 1) twice, so its fourth step has length 0. The residual shows that this is no solution, and the run goes on.",
            "field=x - 0.8; y - 0.8 | set=box -1 1 -1 1 | start=-1 -1 | method=pc2,ipc2-2 | alpha=0.8 | step-rule=fixed | beta=0.5 | stop=step"),
    NONMONOTONE(
            "A field that is not monotone",
            "Where the plane is hatched, the field pushes points apart. There are three solutions, the middle one repels, and the start decides where a run ends.",
            "field=x^3 - x - 0.3y; y + 0.3x | set=box -1.6 1.6 -1.2 1.2 | start=0.45 -1 | method=pc1,pc2,ipc2-2"),
    PERTURBED(
            "Perturbed, and still converging",
            "Every step is knocked off course. The knocks have a finite sum, so the run still ends at the solution.",
            "field=3x + y - 5; 2x + 5y - 3 | set=disc 0 0 1 | start=-0.6 -1.2 | method=pc1 | perturb=outer | e1=0 | e2=0.5 | ratio=0.85"),
    STEERED(
            "Steering along the segment",
            "Both runs end on the segment of solutions, but the steered one ends at the solution nearest the target. Drag the target.",
            "field=x + y - 1; x + y - 1 | set=box 0 1 0 1 | start=0.05 0.4 | method=pc2 | perturb=steer | phi=point | target=1.2 0.5 | lambda0=0.5"),
    TOTAL_VARIATION(
            "Steering by total variation",
            "With 100 measurements of 256 unknowns, many signals fit. Plain PC II returns noise; steered toward low total variation it returns the steps.",
            "signal=steps | n=256 | m=100 | radius=inf | method=pc2 | perturb=steer | phi=tv | lambda0=1 | ratio=0.99 | layout=grid");

    private final String label;
    private final String sentence;
    private final String options;

    Example(String label, String sentence, String options) {
        this.label = label;
        this.sentence = sentence;
        this.options = options;
    }

    @Override
    public String label() {
        return label;
    }

    /** What to look for. */
    public String sentence() {
        return sentence;
    }

    /** Whether the sentence still holds: the start and the methods may have changed, but not the problem. */
    public boolean describes(Setup changed) {
        Setup own = setup();
        return Stream.of(
                        ProblemOptions.FIELD,
                        ProblemOptions.SET,
                        ProblemOptions.SIGNAL,
                        PerturbationOptions.KIND,
                        PerturbationOptions.DECAY)
                .allMatch(option -> own.text(option).equals(changed.text(option)));
    }

    public Setup setup() {
        Map<String, String> texts = Arrays.stream(options.split(" \\| "))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return Setup.DEFAULT.withEach(texts).with(ViewOptions.EXAMPLE, this);
    }
}
