package viexplorer.studies;

import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.solver.Parameter;
import viexplorer.solver.Parameter.Allowed;
import viexplorer.solver.Parameter.Travel;

/** How many random instances of a problem a study draws. */
public final class Seeds {
    public static final Parameter COUNT = new Parameter(
            "seeds",
            "seeds",
            "",
            1,
            Allowed.whole(1, 100),
            new Travel(1, 20, 1),
            "How many random instances each setting is run on. Their median is shown, with their range.");

    private Seeds() {}

    public static int parse(String text) {
        return check(Numbers.parse(text));
    }

    public static int check(double count) {
        if (!COUNT.allowed().contains(count)) {
            throw new BadInputException(
                    "The number of seeds must be " + COUNT.allowed().inWords() + ", not " + Numbers.exact(count) + ".");
        }
        return (int) count;
    }

    public static boolean applyTo(Setup setup) {
        return ProblemOptions.SEED.appliesTo(setup);
    }
}
