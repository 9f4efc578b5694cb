package viexplorer.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import viexplorer.problems.LeastSquares;
import viexplorer.solver.Method;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;
import viexplorer.solver.StepRule;

/** One whole solve of the paper's problem, on one thread. */
@State(Scope.Benchmark)
public class SolveBenchmark {
    public enum Task {
        SPARSE_ITERATES(Method.IPC2_2, StepRule.ADAPTIVE),
        MANY_TRIALS(Method.IPC2_2, StepRule.ARMIJO),
        DENSE_ITERATES(Method.PC1, StepRule.ADAPTIVE);

        private final Method method;
        private final StepRule rule;

        Task(Method method, StepRule rule) {
            this.method = method;
            this.rule = rule;
        }

        Settings settings() {
            return Settings.of(method).with(rule);
        }

        String label() {
            return method.label() + ", " + rule.id();
        }
    }

    @Param
    public Task task = Task.SPARSE_ITERATES;

    private final Instance instance = Instance.ofThePaper(1);
    private final LeastSquares kept = instance.tuned();

    @Benchmark
    public Result baseline() {
        return instance.solve(instance.baseline(), task.settings());
    }

    /** Pays for laying out A and for every column of AᵀA, as the first solve of a new matrix does. */
    @Benchmark
    public Result cold() {
        return instance.solve(instance.tuned(), task.settings());
    }

    @Benchmark
    public Result warm() {
        return instance.solve(kept, task.settings());
    }
}
