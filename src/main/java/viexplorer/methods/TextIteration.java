package viexplorer.methods;

import static viexplorer.base.BadInputException.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import viexplorer.language.Script;
import viexplorer.language.Shape;
import viexplorer.language.Statement;
import viexplorer.language.Value;
import viexplorer.language.internal.Kernel;
import viexplorer.language.internal.Machine;
import viexplorer.solver.Breakdown;
import viexplorer.solver.Checkpoint;
import viexplorer.solver.Iteration;
import viexplorer.solver.Perturbation;
import viexplorer.solver.Settings;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** A {@link TextMethod} at work. A perturbation's shift moves xᵏ before the lines run; e₁ and e₂ have no place in them. */
public final class TextIteration implements Iteration {
    private static final List<String> CHARTED = List.of("beta", "rho", "alpha");

    private final Script script;
    private final Settings settings;
    private final Oracle oracle;
    private final Running once;
    private final Running each;
    private final double[] start;
    private final double[] x;
    private final double[] previous;
    private final double[] move;
    private final double[][] states;
    private final double[][] pushes;
    /** Where the lines leave β, ρ and α, or null where they name no such number. */
    private final double[] @Nullable [] charted;

    private int k;
    private double lastMove;
    private double firstMove;
    private boolean hasStepped;
    /** How many lines of the pass at work have run. */
    private int linesDone;

    private @Nullable List<Walkthrough.Line> told;

    /** What a checkpoint holds beside xᵏ. */
    private record State(
            double[] start, double[] previous, double[][] states, double firstMove, Oracle.Memory oracle) {}

    TextIteration(Script script, Sliders sliders, VariationalInequality problem, Settings settings, Checkpoint from) {
        this.script = script;
        this.settings = settings;
        k = from.k();
        x = from.x();
        State state = from.state(State.class)
                .orElseGet(() -> new State(from.x(), from.x(), new double[0][], 0, Oracle.Memory.NONE));
        start = state.start;
        previous = state.previous.clone();
        firstMove = state.firstMove;
        move = Vectors.difference(x, previous);
        lastMove = Vectors.norm(move);
        pushes = new double[settings.perturbation().equals(Perturbation.NONE) ? 0 : 2][x.length];
        oracle = new Oracle(problem, settings, x.length, state.oracle, k);
        Lines lines = Lines.of(script, sliders, settings, () -> Steepness.of(problem, start), x.length, new Host());
        once = new Running(lines.once(), lines.once());
        each = new Running(lines.each(), lines.once());
        states = copyOf(k == 0 ? once.statesAfter : state.states);
        charted = CHARTED.stream()
                .map(name -> each.pass.namesANumber(name) ? each.pass.after(each.machine, name) : null)
                .toArray(double[][]::new);
    }

    @Override
    public void advance() {
        if (k == 0) {
            once.run(x);
            copy(once.statesAfter, states);
        }
        copy(states, each.statesBefore);
        each.run(shifted());
        copy(each.statesAfter, states);
        Vectors.copy(x, previous);
        Vectors.copy(each.next, x);
        Vectors.combine(x, -1, previous, move);
        lastMove = Vectors.norm(move);
        firstMove = firstMove == 0 ? lastMove : firstMove;
        oracle.endIteration(k++);
        hasStepped = true;
    }

    /** Advances, and returns what each line did. */
    public Walkthrough explainNext() {
        List<Walkthrough.Line> all = new ArrayList<>();
        told = all;
        oracle.explain(true);
        try {
            advance();
        } finally {
            told = null;
            oracle.explain(false);
        }
        List<Walkthrough.Line> carried = IntStream.range(0, states.length)
                .mapToObj(i -> {
                    Statement line = once.pass.lines().get(i);
                    Value value = Value.of(once.pass.shape(line.name()), each.statesBefore[i].clone());
                    return new Walkthrough.Line(line, script.latex(line), value, List.of(), List.of());
                })
                .toList();
        List<Walkthrough.Line> lines =
                all.subList(all.size() - each.pass.lines().size(), all.size());
        return new Walkthrough(k - 1, previous.clone(), carried, List.copyOf(lines), x.clone());
    }

    @Override
    public int k() {
        return k;
    }

    @Override
    public double[] x() {
        return x;
    }

    @Override
    public long evaluations() {
        return oracle.evaluations();
    }

    @Override
    public long projections() {
        return oracle.projections();
    }

    @Override
    public double stepLength() {
        return k == 0 ? Double.NaN : lastMove;
    }

    @Override
    public double beta() {
        return chartedOr(0, oracle.beta());
    }

    @Override
    public double rho() {
        return chartedOr(1, Double.NaN);
    }

    @Override
    public double alpha() {
        return chartedOr(2, script.uses("alpha") ? settings.get(Settings.ALPHA) : Double.NaN);
    }

    @Override
    public Checkpoint checkpoint() {
        return Checkpoint.of(this, new State(start, previous.clone(), copyOf(states), firstMove, oracle.memory()));
    }

    private double chartedOr(int quantity, double otherwise) {
        double[] number = charted[quantity];
        return !hasStepped ? Double.NaN : number == null ? otherwise : number[0];
    }

    private double[] shifted() {
        if (pushes.length == 0) {
            return x;
        }
        Arrays.fill(pushes[0], 0);
        settings.perturbation().add(k, x, pushes[0], pushes[1], pushes[1]);
        Vectors.combine(x, 1, pushes[0], pushes[0]);
        return pushes[0];
    }

    private static double[][] copyOf(double[][] values) {
        return Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    }

    private static void copy(double[][] from, double[][] to) {
        for (int i = 0; i < to.length; i++) {
            Vectors.copy(from[i], to[i]);
        }
    }

    /** A pass with its working vectors. */
    private final class Running {
        final Pass pass;
        final Machine machine;
        final double[] current;
        final double[] last;
        final double[] count;
        final double[] next;
        final double[][] statesBefore;
        final double[][] statesAfter;

        Running(Pass pass, Pass ofStates) {
            this.pass = pass;
            machine = pass.newMachine();
            current = pass.before(machine, "x");
            last = pass.before(machine, "x_prev");
            count = pass.before(machine, "k");
            Vectors.copy(start, pass.before(machine, "x0"));
            boolean iterates = !pass.equals(ofStates);
            List<String> names = ofStates.lines().stream().map(Statement::name).toList();
            next = iterates ? pass.after(machine, "x") : current;
            statesAfter = names.stream().map(name -> pass.after(machine, name)).toArray(double[][]::new);
            statesBefore = iterates
                    ? names.stream().map(name -> pass.before(machine, name)).toArray(double[][]::new)
                    : statesAfter;
        }

        void run(double[] at) {
            Vectors.copy(at, current);
            Vectors.copy(previous, last);
            count[0] = k;
            linesDone = 0;
            try {
                machine.run();
            } catch (Breakdown breakdown) {
                throw breakdown.inLine(pass.lines().get(linesDone).line());
            }
        }
    }

    private final class Host implements Pass.Host {
        @Override
        public Kernel given(String name) {
            return switch (name) {
                case "F" -> (in, out) -> oracle.field(in[0], out, k);
                case "P" -> (in, out) -> oracle.project(in[0], out, k);
                case "cap" -> (in, out) -> out[0] = settings.cap().limit(in[0][0], k, lastMove, firstMove);
                default ->
                    (in, out) -> out[0] = oracle.search(in[0], in[1][0], in[2][0], in.length > 3 ? in[3] : null, k);
            };
        }

        @Override
        public Kernel after(Statement line, Shape shape, boolean mayBeInfinite) {
            return (in, out) -> {
                if (mayBeInfinite ? Double.isNaN(Vectors.normMax(in[0])) : !Vectors.isFinite(in[0])) {
                    throw Breakdown.failure(
                            "The value of " + quote(line.name()) + " is not finite at iteration " + k + ".");
                }
                linesDone++;
                if (told != null) {
                    told.add(new Walkthrough.Line(
                            line,
                            script.latex(line),
                            Value.of(shape, in[0].clone()),
                            oracle.takeProjections(),
                            oracle.takeRejected()));
                }
            };
        }
    }
}
