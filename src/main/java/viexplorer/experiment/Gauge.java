package viexplorer.experiment;

import java.util.ArrayList;
import java.util.List;
import viexplorer.problems.Problem;
import viexplorer.solver.Iterate;
import viexplorer.solver.VariationalInequality;

/** Measures the scalars of an iterate, for a history or a trace. */
public record Gauge(Problem problem, Job job) {
    /** The quantities that apply, in the order of a trace's columns. */
    public List<Quantity> quantities() {
        List<Quantity> quantities =
                new ArrayList<>(List.of(Quantity.ITERATION, Quantity.EVALUATIONS, Quantity.SECONDS));
        quantities.addAll(Kinds.recorded(problem));
        quantities.addAll(List.of(Quantity.ERROR, Quantity.STEP, Quantity.BETA, Quantity.RHO, Quantity.ALPHA));
        job.phi().ifPresent(phi -> quantities.add(Quantity.PHI));
        return quantities;
    }

    /** The problem's own readings that are taken at every iterate. */
    public List<Reading> readings() {
        return Kinds.readings(problem).stream().filter(Reading::recorded).toList();
    }

    public double measure(Quantity quantity, Iterate iterate, double seconds) {
        double[] x = iterate.x();
        VariationalInequality inequality = problem.inequality();
        return switch (quantity) {
            case OBJECTIVE -> problem.objective(x);
            case ERROR -> problem.error(x);
            case RESIDUAL -> inequality.residual(x, 1);

            case STEP -> iterate.stepLength();
            case BETA -> iterate.beta();
            case RHO -> iterate.rho();
            case ALPHA -> iterate.alpha();
            case PHI -> job.phi().map(phi -> phi.value(x)).orElse(Double.NaN);
            case ITERATION -> iterate.k();
            case EVALUATIONS -> iterate.evaluations();
            case SECONDS -> seconds;
            case X -> x[0];
            case Y -> x[1];
            case GAP, EXCESS, DISTANCE -> DeferredColumns.measure(problem, quantity, x);
        };
    }
}
