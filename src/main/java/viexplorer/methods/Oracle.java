package viexplorer.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import viexplorer.base.Numbers;
import viexplorer.solver.Breakdown;
import viexplorer.solver.Settings;
import viexplorer.solver.Step;
import viexplorer.solver.StepRule;
import viexplorer.solver.StepSearch;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** What a text method asks of the problem, F, P and search, with the counts of the first two. */
final class Oracle {
    private final VariationalInequality problem;
    private final Settings settings;
    private final RecentValues values;
    private final StepSearch.Memory firstSearch;
    private @Nullable StepSearch search;
    /** Whether the search of this iteration has left a projection, which the text is likely to ask for again. */
    private boolean searched;

    private long projections;
    private double beta = Double.NaN;
    private boolean explaining;
    private final List<Walkthrough.Projection> projected = new ArrayList<>();
    private final List<Step.Trial> rejected = new ArrayList<>();

    record Memory(RecentValues.Memory values, StepSearch.Memory search, long projections) {
        static final Memory NONE = new Memory(RecentValues.Memory.NONE, StepSearch.Memory.NONE, 0);
    }

    Oracle(VariationalInequality problem, Settings settings, int dimension, Memory from, int k) {
        this.problem = problem;
        this.settings = settings;
        values = new RecentValues(problem, dimension, from.values, k);
        firstSearch = from.search;
        projections = from.projections;
    }

    void field(double[] point, double[] out, int k) {
        requireFinite(point, "F", k);
        Vectors.copy(values.at(point, k), out);
    }

    void project(double[] point, double[] out, int k) {
        if (searched && search != null && Arrays.equals(point, search.target())) {
            Vectors.copy(search.p(), out);
        } else {
            requireFinite(point, "P", k);
            projections++;
            problem.set().project(point, out);
        }
        if (explaining) {
            projected.add(new Walkthrough.Projection(point.clone(), out.clone()));
        }
    }

    double search(double[] w, double nu, double most, double @Nullable [] push, int k) {
        if (!(most > 0)) {
            throw Breakdown.failure("The largest β for search must be above 0, not " + Numbers.exact(most)
                    + ", at iteration " + k + ".");
        }
        if (settings.stepRule() == StepRule.FIXED) {
            beta = Math.min(settings.get(Settings.BETA), most);
            return beta;
        }
        requireFinite(w, "search", k);
        if (push != null) {
            requireFinite(push, "search", k);
        }
        if (search == null) {
            search = new StepSearch(problem, settings, nu, w.length, firstSearch);
        }
        search.keepRejected(explaining);
        beta = search.find(w, values.at(w, k), push, most, k);
        searched = true;
        values.keep(search.p(), search.fp(), k);
        rejected.addAll(search.rejected());
        return beta;
    }

    void endIteration(int k) {
        values.endIteration(k);
        searched = false;
    }

    /** The β of the last search. */
    double beta() {
        return beta;
    }

    long evaluations() {
        return values.evaluations() + searchMemory().evaluations();
    }

    long projections() {
        return projections + searchMemory().projections();
    }

    Memory memory() {
        return new Memory(values.memory(), searchMemory(), projections);
    }

    /** Starts or stops keeping the projections and the rejected trials. */
    void explain(boolean on) {
        explaining = on;
    }

    /** Those since the last call. */
    List<Walkthrough.Projection> takeProjections() {
        return drained(projected);
    }

    List<Step.Trial> takeRejected() {
        return drained(rejected);
    }

    private StepSearch.Memory searchMemory() {
        return search == null ? firstSearch : search.memory();
    }

    private static <T> List<T> drained(List<T> list) {
        List<T> taken = List.copyOf(list);
        list.clear();
        return taken;
    }

    /** A projection can make an infinite point finite, and so hide it from the check of its line. */
    private static void requireFinite(double[] point, String function, int k) {
        if (!Vectors.isFinite(point)) {
            throw Breakdown.failure("The argument of " + function + " is not finite at iteration " + k + ".");
        }
    }
}
