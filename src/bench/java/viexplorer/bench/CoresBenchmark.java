package viexplorer.bench;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import viexplorer.problems.LeastSquares;
import viexplorer.solver.Method;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;

/** The seven methods on one shared problem, queued in the paper's order. */
@State(Scope.Benchmark)
public class CoresBenchmark {
    private final Instance instance = Instance.ofThePaper(1);
    private final LeastSquares problem = instance.tuned();

    @Benchmark
    public List<Result> one() {
        return solveAll(1);
    }

    @Benchmark
    public List<Result> two() {
        return solveAll(2);
    }

    private List<Result> solveAll(int threads) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<CompletableFuture<Result>> runs = Method.ofThePaper().stream()
                    .map(method ->
                            CompletableFuture.supplyAsync(() -> instance.solve(problem, Settings.of(method)), pool))
                    .toList();
            return runs.stream().map(CompletableFuture::join).toList();
        } finally {
            pool.shutdown();
        }
    }
}
