package viexplorer.studies;

import java.util.concurrent.CancellationException;
import viexplorer.solver.Iterate;
import viexplorer.experiment.Job;
import viexplorer.problems.Problem;
import viexplorer.solver.Result;
import viexplorer.solver.Solver;
import viexplorer.solver.Status;
import viexplorer.solver.Vectors;

/**
 * Gives up on a run that goes round in circles with long steps, as too much inertia makes it do. Left alone, it would
 * take as long as a hundred other cells to reach the usual limit. A slow run moves straight, and is left to finish.
 */
final class Circling implements Solver.Observer {
    static final int FIRST_CHECK = 1000;
    private static final int WINDOW = 250;

    /** Steps are long while their mean is this share of the first. */
    private static final double LONG = 0.1;

    /** A run circles if it gets no further than this share of the way that it walks. */
    private static final double HEADWAY = 0.05;

    private double firstStep;
    private double walked;
    private double[] from = new double[0];
    private boolean gaveUp;

    private Circling() {}

    /** A run that is given up ends exactly as it would with that iteration as its limit. */
    static Result solve(Problem problem, Job job) {
        Circling watch = new Circling();
        Result result = new Solver(problem.inequality(), job.settings()).solve(problem.start(), watch);
        return watch.gaveUp
                ? new Result(Status.ITERATION_LIMIT, "", result.iterations(), result.evaluations(), result.answer(), result.seconds())
                : result;
    }

    @Override
    public void reached(Iterate iterate, double seconds) {
        if (iterate.k() == 1) {
            firstStep = iterate.stepLength();
        }
        walked += iterate.stepLength();
        if (iterate.k() % WINDOW != 0) {
            return;
        }
        if (iterate.k() >= FIRST_CHECK && walked > LONG * WINDOW * firstStep && Vectors.distance(from, iterate.x()) < HEADWAY * walked) {
            gaveUp = true;
            throw new CancellationException();
        }
        from = iterate.x().clone();
        walked = 0;
    }
}
