package viexplorer.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The one step that every built-in {@link Method} takes. */
public final class Stepper implements Iteration {
    /** μ as a share of its limit 1 − ν, when e₁ is shrunk to meet its side condition. */
    private static final double SIDE_CONDITION_SHARE = 0.9;

    private static final int MOST_SHRINKS = 30;

    private final ConvexSet set;
    private final Method method;
    private final Cap cap;
    private final Perturbation perturbation;
    private final double gamma;
    private final double mu;
    private final double alpha;
    private final double alpha1;
    private final double alpha2;
    private final Prediction prediction;
    private final boolean hasOuter;

    private final double[] delta;
    private final double[] pushed;
    private final double[] shift;
    private final double[] e1;
    private final double[] e2;
    private final double[] d;
    private final double[] corrected;
    private double[] x;
    private double[] previous;
    private double[] spare;

    private int k;
    private double lastMove;
    private double firstMove;
    private double nesterov;
    private double rho = Double.NaN;
    private double alphaInUse = Double.NaN;

    /** What a checkpoint holds beside xᵏ. */
    private record State(double[] previous, double entry, double firstMove, double nesterov, long projections) {}

    public Stepper(VariationalInequality problem, Settings settings, Checkpoint from) {
        set = problem.set();
        method = settings.method();
        cap = settings.cap();
        perturbation = settings.perturbation();
        gamma = settings.get(Settings.GAMMA);
        mu = SIDE_CONDITION_SHARE * (1 - settings.get(Settings.NU));
        alpha = settings.get(Settings.ALPHA);
        alpha1 = settings.get(Settings.ALPHA1);
        alpha2 = settings.get(Settings.ALPHA2);

        hasOuter = method.inertia() == Method.Inertia.OUTER || !perturbation.equals(Perturbation.NONE);
        k = from.k();
        x = from.x();
        State state = from.state(State.class).orElse(new State(x, Double.NaN, 0, 1, 0));
        previous = state.previous.clone();
        firstMove = state.firstMove;
        nesterov = state.nesterov;
        prediction = new Prediction(problem, settings, settings.get(Settings.NU), x.length);
        prediction.entry = state.entry;
        prediction.evaluations = from.evaluations();
        prediction.projections = state.projections;
        delta = Vectors.difference(x, previous);
        lastMove = Vectors.norm(delta);
        int n = x.length;
        pushed = new double[n];
        shift = new double[n];
        e1 = new double[n];
        e2 = new double[n];
        d = new double[n];
        corrected = new double[n];
        spare = new double[n];
        Arrays.fill(d, Double.NaN);
    }

    @Override
    public void advance() {
        chooseVectors();
        prediction.begin(x, hasOuter ? 1 : alphaInUse, hasOuter ? shift : delta, k);
        predict();
        correct(spare);
        Vectors.combine(spare, -1, x, delta);
        double moved = Vectors.norm(delta);
        if (!Double.isFinite(moved) && !Vectors.isFinite(spare)) {
            throw Breakdown.blowUp(k + 1);
        }
        double[] next = spare;
        spare = previous;
        previous = x;
        x = next;
        k++;
        lastMove = moved;
        if (firstMove == 0) {
            firstMove = lastMove;
        }
    }

    /** Advances, and returns every part of the step with the trials that it rejected. */
    public Step explainNext() {
        prediction.rejected = new ArrayList<>();
        advance();
        Step step = lastStep();
        prediction.rejected = null;
        return step;
    }

    private void chooseVectors() {
        if (hasOuter) {
            Arrays.fill(pushed, 0);
            Arrays.fill(e1, 0);
            Arrays.fill(e2, 0);
            perturbation.add(k, x, pushed, e1, e2);
        }
        alphaInUse = switch (method.inertia()) {
            case NONE -> 0;
            case UNCAPPED_SHIFT -> alpha;
            case SHIFT -> capped(alpha);
            case OUTER -> capped(alpha2);
            case NESTEROV -> nextNesterovWeight();
        };
        if (method.inertia() == Method.Inertia.OUTER) {
            Vectors.copy(pushed, shift);
            Vectors.combine(e1, capped(alpha1), delta, e1);
            Vectors.combine(e2, alphaInUse, delta, e2);
        } else if (hasOuter) {
            Vectors.combine(pushed, alphaInUse, delta, shift);
        }
    }

    private double capped(double weight) {
        return cap.limit(weight, k, lastMove, firstMove);
    }

    private double nextNesterovWeight() {
        if (k == 0) {
            return 0;
        }
        double last = nesterov;
        nesterov = (1 + Math.sqrt(1 + 4 * last * last)) / 2;
        return (last - 1) / nesterov;
    }

    private boolean e1EntersPrediction() {
        return hasOuter && method.update() == Method.Update.CORRECTION_II;
    }

    private void predict() {
        double entry = prediction.entry;
        prediction.find(e1EntersPrediction() ? e1 : null, k);
        if (!e1EntersPrediction() || !perturbation.shrinksE1()) {
            return;
        }
        // p moves with e₁, so one scaling is not always enough; e₁ = 0 always is.
        for (int shrinks = 1; Vectors.norm(e1) > mu * prediction.moveLength(); shrinks++) {
            double factor = Math.min(0.5, mu * prediction.moveLength() / Vectors.norm(e1));
            Vectors.scale(shrinks < MOST_SHRINKS ? factor : 0, e1, e1);
            prediction.entry = entry;
            prediction.find(e1, k);
        }
    }

    private void correct(double[] next) {
        double beta = prediction.beta;
        if (method.contracts()) {
            findDirection();
        }
        boolean projectsTwice = method.update().projectsTwice();
        double[] out = projectsTwice ? corrected : next;
        switch (method.update()) {
            case CORRECTION_I -> Vectors.combine(prediction.w, -gamma * rho, d, out);
            case CORRECTION_II -> Vectors.combine(prediction.w, -gamma * rho * beta, prediction.fp, out);
            case PREDICTION -> Vectors.copy(prediction.p, out);
            case EXTRAGRADIENT -> Vectors.combine(prediction.w, -beta, prediction.fp, out);
            case TSENG -> Vectors.combine(prediction.p, beta, prediction.change, out);
        }
        if (hasOuter) {
            Vectors.combine(out, 1, e2, out);
        }
        if (projectsTwice) {
            prediction.projections++;
            set.project(corrected, next);
        }
    }

    private void findDirection() {
        Vectors.combine(prediction.move, -prediction.beta, prediction.change, d);
        if (e1EntersPrediction()) {
            Vectors.combine(d, 1, e1, d);
        }
        double squaredLength = Vectors.dot(d, d);
        rho = squaredLength == 0 ? 0 : Vectors.dot(prediction.move, d) / squaredLength;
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
        return prediction.evaluations;
    }

    @Override
    public long projections() {
        return prediction.projections;
    }

    @Override
    public double stepLength() {
        return k == 0 ? Double.NaN : lastMove;
    }

    @Override
    public double beta() {
        return prediction.beta;
    }

    @Override
    public double rho() {
        return rho;
    }

    @Override
    public double alpha() {
        return alphaInUse;
    }

    @Override
    public Step lastStep() {
        List<Step.Trial> rejected = prediction.rejected;
        return new Step(
                method,
                k - 1,
                previous.clone(),
                prediction.w.clone(),
                prediction.fw.clone(),
                prediction.trial(),
                rejected == null ? List.of() : List.copyOf(rejected),
                prediction.fp.clone(),
                e1.clone(),
                e2.clone(),
                d.clone(),
                rho,
                (method.update().projectsTwice() ? corrected : x).clone(),
                x.clone(),
                alphaInUse,
                pushed.clone());
    }

    @Override
    public Checkpoint checkpoint() {
        return Checkpoint.of(
                this, new State(previous.clone(), prediction.entry, firstMove, nesterov, prediction.projections));
    }
}
