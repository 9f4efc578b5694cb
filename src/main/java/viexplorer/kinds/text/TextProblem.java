package viexplorer.kinds.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import viexplorer.base.Cancellation;
import viexplorer.experiment.Reading;
import viexplorer.language.Expression;
import viexplorer.language.Mistake;
import viexplorer.language.Program;
import viexplorer.language.Routine;
import viexplorer.language.Script;
import viexplorer.language.Shape;
import viexplorer.language.Statement;
import viexplorer.language.Statement.Kind;
import viexplorer.language.Value;
import viexplorer.problems.FieldFacts;
import viexplorer.problems.Problem;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.Lipschitz;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** A problem's text, worked out for one choice of its params, seed and data. */
final class TextProblem implements Problem {
    static final int MOST_UNKNOWNS = 1_000_000;

    /** The matrix of an affine F takes a value of F for each column. */
    private static final int MOST_COLUMNS = 2000;

    /** So long a vector drowns q in Mx + q, and as a power of 2 it divides out exactly. */
    private static final double FAR = 0x1p60;

    private static final long LARGE = 2_000_000;

    /** About how many vectors the runs of a setup hold together. */
    private static final int VECTORS_HELD = 100;

    private final ProblemText text;
    private final double[] start;
    private final Routine field;
    private final Optional<Routine> objective;
    private final VariationalInequality inequality;
    private final Solutions solutions;
    private final List<Reading> readings;
    private final List<Panel> panels;
    private final Panel entries;
    private final List<String> notes;
    private final boolean large;
    private volatile @Nullable FieldFacts facts;

    /** F and C as the solver takes them. */
    private final class Inequality implements VariationalInequality {
        private final ConvexSet set;

        Inequality(ConvexSet set) {
            this.set = set;
        }

        @Override
        public ConvexSet set() {
            return set;
        }

        @Override
        public void evaluate(double[] x, double[] out) {
            field.apply(x, out);
        }

        @Override
        public boolean isGradient() {
            return objective.isPresent();
        }

        @Override
        public boolean hasObjective() {
            return objective.isPresent();
        }

        @Override
        public double objective(double[] x) {
            return objective.map(f -> f.apply(x)[0]).orElse(Double.NaN);
        }

        @Override
        public Optional<Lipschitz> lipschitz() {
            return facts().asLipschitz();
        }
    }

    /** Whatever is wrong with the text is a {@link Mistake}. */
    TextProblem(ProblemText text, Map<String, Double> chosen, Data data) {
        this.text = text;
        Script script = text.script();
        Program program = new Program(script, chosen, data.sources());
        start = startOf(script.statements(Kind.START).get(0).expression(), program);
        int n = start.length;
        ConvexSet set = Sets.of(script.statements(Kind.SET).get(0), program, n);
        field = routine(program, script.definition("F").orElseThrow(), Shape.vector(n));
        objective = text.objective().map(line -> routine(program, line, Shape.NUMBER));
        text.objective().ifPresent(line -> GradientClaim.test(line, objective.orElseThrow(), field, set, start));
        inequality = new Inequality(set);
        solutions = Solutions.of(script, program, inequality, start);
        readings = text.reported().stream()
                .map(line -> {
                    Routine report = routine(program, line, Shape.NUMBER);
                    // An iterate can lie outside C, where a price or a game's value means nothing.
                    return new Reading(
                            line.name(), ProblemText.labelOf(line), true, x -> report.apply(set.project(x))[0]);
                })
                .toList();
        panels = script.statements(Kind.SHOW).stream()
                .map(new ShowLine(script, program, n)::read)
                .toList();
        entries = Panel.entries(n);
        notes = Stream.concat(data.notes().stream(), solutions.notes().stream()).toList();
        large = data.entries() + (long) VECTORS_HELD * n > LARGE;
    }

    public ProblemText text() {
        return text;
    }

    @Override
    public VariationalInequality inequality() {
        return inequality;
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public double objective(double[] x) {
        return inequality.objective(x);
    }

    @Override
    public double error(double[] x) {
        return solutions.stated().stream()
                .mapToDouble(solution -> Vectors.distance(solution, x))
                .min()
                .orElse(Double.NaN);
    }

    @Override
    public boolean isLarge() {
        return large;
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public String advice() {
        return facts().monotone().grounds() == FieldFacts.Grounds.FAILS
                ? "F is not monotone, so no method is promised to converge."
                : "";
    }

    /** With no lock, so that a thread which is cancelled never waits for another. */
    @Override
    public FieldFacts facts() {
        FieldFacts known = facts;
        if (known == null) {
            known = field.isAffine() && start.length <= MOST_COLUMNS
                    ? FieldFacts.ofAffine(matrix())
                    : FieldFacts.sampled(
                            inequality,
                            Stream.concat(Stream.of(start), solutions.stated().stream())
                                    .toList());
            facts = known;
        }
        return known;
    }

    @Override
    public Optional<double[]> nearestSolution(double[] x) {
        return Solutions.nearest(solutions.exact(), x).map(double[]::clone);
    }

    /** A continuous F has a solution in every bounded C, and a strongly monotone one in every C. */
    @Override
    public boolean hasSolution() {
        boolean bounded = Double.isFinite(inequality.set().support(new double[start.length]));
        return !solutions.exact().isEmpty() || (field.isAffine() && bounded) || facts().stronglyMonotone();
    }

    int dimension() {
        return start.length;
    }

    List<double[]> statedSolutions() {
        return solutions.stated();
    }

    List<Reading> readings() {
        return readings;
    }

    /** Those of its {@code show} lines; empty where it has none. */
    List<Panel> panels() {
        return panels;
    }

    Panel entries() {
        return entries;
    }

    private static double[] startOf(Expression expression, Program program) {
        Value value = program.value(expression);
        if (value.shape().isMatrix()) {
            throw new Mistake(expression.place(), "The start must be a vector, not " + value.shape() + ".");
        }
        if (value.shape().rows() > MOST_UNKNOWNS) {
            throw new Mistake(
                    expression.place(), "The start is " + value.shape() + ", past the limit of 1,000,000 unknowns.");
        }
        if (!Vectors.isFinite(value.entries())) {
            throw new Mistake(expression.place(), "The start has an entry that is infinite or undefined.");
        }
        return value.entries();
    }

    private Routine routine(Program program, Statement line, Shape wanted) {
        Routine routine = program.routine(line, Shape.vector(start.length));
        // In one dimension a number and a vector are the same.
        if (!routine.shape().equals(wanted) && (routine.shape().entries() > 1 || wanted.entries() > 1)) {
            throw new Mistake(
                    line.place(),
                    "The function " + line.name() + " must give " + wanted
                            + (wanted.isNumber() ? "" : ", as the start is") + ", but it gives " + routine.shape()
                            + ".");
        }
        return routine;
    }

    /** The M of F = Mx + q. */
    private DMatrixRMaj matrix() {
        int n = start.length;
        DMatrixRMaj m = new DMatrixRMaj(n, n);
        double[] x = new double[n];
        double[] offset = field.apply(x);
        for (int j = 0; j < n; j++) {
            Cancellation.check();
            x[j] = FAR;
            double[] column = field.apply(x);
            x[j] = 0;
            for (int i = 0; i < n; i++) {
                m.set(i, j, (column[i] - offset[i]) / FAR);
            }
        }
        return m;
    }
}
