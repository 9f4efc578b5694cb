package viexplorer.studies.internal;

import java.util.Optional;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Job;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.language.Mistake;
import viexplorer.problems.Problem;

/** A method that does not suit a study's problem is skipped, and the others run. */
public final class Skips {
    private Skips() {}

    /** Why the setup's one curve cannot run on the problem. A mistake in its text is thrown, since the user must mend it. */
    public static Optional<BadInputException> objection(Setup single, Problem problem) {
        try {
            Job.of(single, single.focused()).check(problem);
            return Optional.empty();
        } catch (Mistake mistake) {
            throw mistake;
        } catch (BadInputException unsuited) {
            return Optional.of(unsuited);
        }
    }

    /** {@code where} names the cases; empty for all. */
    public static String sentence(Variant curve, String where, BadInputException reason) {
        return "Skipped " + curve.label() + (where.isEmpty() ? "" : " at " + where) + ": " + reason.sentence();
    }
}
