package viexplorer.experiment.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.base.Cancellation;
import viexplorer.experiment.Job;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Run;
import viexplorer.problems.Landscape;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.Point;
import viexplorer.problems.Region;
import viexplorer.solver.Result;
import viexplorer.solver.Solver;

/**
 * One curve's runs from the centres of a grid of starts.
 *
 * @param cells row by row from the top; a cell is empty where its run did not succeed
 * @param work the iterations of all the runs together
 */
public record StartMap(Request request, int columns, List<Optional<End>> cells, long work) {
    private static final int COARSEST = 15;
    private static final int FINEST = 120;
    /** A grid is not refined if that would take more iterations than this. */
    private static final long MOST_WORK = 20_000_000;

    /** Every frame of an animation asks for the same map. */
    private static volatile @Nullable StartMap lastFinest;

    public record End(int iterations, Point at) {}

    /** All that a map depends on. */
    public record Request(Job job, Landscape landscape, Region region) {
        /** For the curve in focus. */
        public static Request of(Outcome outcome, Region region) {
            Lane lane = outcome.focused();
            PlaneProblem problem = (PlaneProblem) lane.run()
                    .filter(any -> lane.isOnAnotherProblem())
                    .map(Run::problem)
                    .orElse(outcome.problem());
            return new Request(lane.job(), problem.landscape(), region);
        }

        public StartMap coarsest() {
            return solved(this, COARSEST);
        }

        /** The map that refining ends with. This is slow. */
        public StartMap finest() {
            StartMap last = lastFinest;
            StartMap map = last != null && last.request.equals(this) ? last : coarsest();
            while (!map.isFinest()) {
                map = map.refined();
            }
            lastFinest = map;
            return map;
        }
    }

    public int rows() {
        return cells.size() / columns;
    }

    public boolean isFinest() {
        return columns >= FINEST || 4 * work > MOST_WORK;
    }

    /** With cells half as wide. */
    public StartMap refined() {
        return solved(request, 2 * columns);
    }

    /** The start of a cell. */
    public Point start(int cell) {
        return centre(request.region, columns, rows(), cell);
    }

    private static StartMap solved(Request request, int columns) {
        Region region = request.region;
        int rows = (int) Math.max(1, Math.min(2 * columns, Math.rint(columns * region.height() / region.width())));
        Solver solver = new Solver(request.landscape, request.job.settings());
        List<Optional<Result>> results = IntStream.range(0, columns * rows)
                .mapToObj(cell -> run(solver, centre(region, columns, rows, cell)))
                .toList();
        return new StartMap(
                request,
                columns,
                results.stream()
                        .map(result -> result.filter(Result::succeeded)
                                .map(ended -> new End(ended.iterations(), Point.of(ended.answer()))))
                        .toList(),
                results.stream()
                        .flatMap(Optional::stream)
                        .mapToLong(Result::iterations)
                        .sum());
    }

    /** Empty for a start that the solver refuses. */
    private static Optional<Result> run(Solver solver, Point start) {
        try {
            Result result = solver.solve(start.toArray());
            Cancellation.check();
            return Optional.of(result);
        } catch (BadInputException refused) {
            return Optional.empty();
        }
    }

    private static Point centre(Region region, int columns, int rows, int cell) {
        return region.at((cell % columns + 0.5) / columns, 1 - (Math.floorDiv(cell, columns) + 0.5) / rows);
    }
}
