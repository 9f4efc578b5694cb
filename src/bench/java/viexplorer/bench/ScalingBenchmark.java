package viexplorer.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;
import viexplorer.solver.Stepper;
import viexplorer.solver.VariationalInequality;

/** One iteration of iPC II-2 in the middle of a run, as the problem grows. */
@State(Scope.Benchmark)
public class ScalingBenchmark {
    private static final Settings SETTINGS = Settings.of(Method.IPC2_2);
    private static final int STEPS_BEFORE = 50;
    private static final int STEPS_TIMED = 8;

    @Param({"1", "5", "10"})
    public int scale;

    private VariationalInequality tuned;
    private VariationalInequality baseline;
    private Checkpoint middle;

    @Setup
    public void runToTheMiddle() {
        Instance instance = Instance.ofThePaper(scale);
        tuned = instance.tuned();
        baseline = instance.baseline();
        middle =
                advance(tuned, Checkpoint.start(instance.start()), STEPS_BEFORE).checkpoint();
    }

    @Benchmark
    @OperationsPerInvocation(STEPS_TIMED)
    public double[] tuned() {
        return advance(tuned, middle, STEPS_TIMED).x();
    }

    @Benchmark
    @OperationsPerInvocation(STEPS_TIMED)
    public double[] baseline() {
        return advance(baseline, middle, STEPS_TIMED).x();
    }

    private static Stepper advance(VariationalInequality problem, Checkpoint from, int steps) {
        Stepper stepper = new Stepper(problem, SETTINGS, from);
        for (int step = 0; step < steps; step++) {
            stepper.advance();
        }
        return stepper;
    }
}
