package viexplorer.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.base.Workers;
import viexplorer.experiment.Job;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.ViewOptions;
import viexplorer.problems.Problem;
import viexplorer.solver.Cap;
import viexplorer.solver.Method;
import viexplorer.solver.Result;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;
import viexplorer.solver.Status;
import viexplorer.solver.StepRule;
import viexplorer.studies.internal.Batch;

/**
 * The paper's experiment with its own step rule, on the seeds from 1 upward.
 *
 * @param printedCap whether inertia is capped by ζ = α, as the paper prints it, and not by a cap that does not bind
 */
public record PaperStudy(int seeds, boolean printedCap) {
    public static final PaperStudy DEFAULT = new PaperStudy(5, false);
    public static final double LOOSE = 1e-4;
    public static final double TIGHT = 1e-6;

    private static final String SEEDS = "paper-seeds";
    private static final String CAP = "paper-cap";

    /** Some instances with K = 40 take PC I past the usual limit. */
    private static final double MOST_ITERATIONS = 100_000;

    /** One run, which gives a line at both tolerances. */
    record Task(int sparsity, double noise, Method method, int seed) {
        static Task of(Published line, int seed) {
            return new Task(line.setting().sparsity(), line.setting().noise(), line.method(), seed);
        }
    }

    record Done(Trial loose, Trial tight) {}

    public PaperStudy {
        Seeds.check(seeds);
    }

    /** Reads the choices that {@link Workspace#study()} holds. */
    public static PaperStudy read(Map<String, String> saved) {
        String cap = saved.getOrDefault(CAP, Cap.Kind.AUTO.id());
        if (!cap.equals(Cap.Kind.AUTO.id()) && !cap.equals(Cap.Kind.PAPER.id())) {
            throw new BadInputException(
                    "The " + CAP + " must be auto or paper, not " + BadInputException.quote(cap) + ".");
        }
        return new PaperStudy(
                Optional.ofNullable(saved.get(SEEDS)).map(Seeds::parse).orElse(DEFAULT.seeds),
                cap.equals(Cap.Kind.PAPER.id()));
    }

    /** The saved choices with these in place of their old ones. */
    public Map<String, String> over(Map<String, String> saved) {
        Map<String, String> texts = new TreeMap<>(saved);
        texts.put(SEEDS, Integer.toString(seeds));
        texts.put(CAP, cap().kind().id());
        return texts;
    }

    /** The options of the paper command that redo this study. */
    public List<String> arguments() {
        return printedCap
                ? List.of("--seeds", Integer.toString(seeds), "--printed-cap")
                : List.of("--seeds", Integer.toString(seeds));
    }

    /** The setup of Figures 1 and 2: K = 30 without noise, on the first seed. */
    public Setup figureSetup() {
        return Setup.DEFAULT
                .with(MethodOptions.STEP_RULE, StepRule.ARMIJO)
                .with(MethodOptions.ZETA, cap())
                .with(MethodOptions.MAX_ITERATIONS, MOST_ITERATIONS)
                .with(ViewOptions.LAYOUT, ViewOptions.Layout.GRID);
    }

    /** Waits for the end, showing {@code watcher} the tables as they grow. An interrupt ends it with what is done. */
    public Comparison run(Consumer<Comparison> watcher) {
        return run(Published.ALL, watcher);
    }

    Comparison run(List<Published> lines, Consumer<Comparison> watcher) {
        List<Task> tasks = IntStream.rangeClosed(1, seeds)
                .boxed()
                .flatMap(seed -> lines.stream().map(line -> Task.of(line, seed)))
                .distinct()
                .toList();
        return new Batch<Task, Done>(tasks, new Problems(), this::setupOf, this::solve)
                .run(Workers.cores(), (done, progress) -> Comparison.of(this, lines, done, progress), watcher);
    }

    Setup setupOf(Task task) {
        return figureSetup()
                .withoutView()
                .with(ProblemOptions.SPARSITY, (double) task.sparsity())
                .with(ProblemOptions.NOISE, task.noise())
                .with(ProblemOptions.SEED, (double) task.seed())
                .with(MethodOptions.VARIANTS, List.of(Variant.of(task.method())));
    }

    private Cap cap() {
        return printedCap ? Cap.PAPER : Cap.AUTO;
    }

    /** The run to the loose tolerance is the start of the run to the tight one, so it is read off on the way. */
    private Done solve(Task task, Problem problem) {
        Settings settings = Job.of(setupOf(task), task.method()).settings();
        Solver loose = new Solver(problem.inequality(), settings.with(Settings.TOLERANCE, LOOSE));
        List<Result> stops = new ArrayList<>();
        Result end = new Solver(problem.inequality(), settings.with(Settings.TOLERANCE, TIGHT))
                .solve(problem.start(), (iterate, seconds) -> {
                    if (stops.isEmpty() && loose.hasConverged(iterate)) {
                        double[] answer =
                                problem.inequality().set().project(iterate.x().clone());
                        stops.add(
                                new Result(Status.CONVERGED, "", iterate.k(), iterate.evaluations(), answer, seconds));
                    }
                });
        return new Done(Trial.of(problem, stops.isEmpty() ? end : stops.get(0)), Trial.of(problem, end));
    }
}
