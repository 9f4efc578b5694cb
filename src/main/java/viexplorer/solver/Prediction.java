package viexplorer.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import viexplorer.base.Cancellation;

/** The first half of a step: chooses β and finds p = P(w − βF(w) + c). Its arrays are reused from step to step. */
final class Prediction {
    // Rung j of the ladder is 5·0.9ʲ, and these ends are about 10¹⁰⁰ and 10⁻¹⁰⁰.
    private static final int TOP = -2170;
    private static final int BOTTOM = 2200;
    private static final double[] LADDER = IntStream.rangeClosed(TOP, BOTTOM)
            .mapToDouble(j -> 5 * StrictMath.pow(0.9, j))
            .toArray();

    /** A trial that fails by this factor has many rungs to go, so a witness is worth its price. */
    private static final double BAD_FAILURE = 1.5;

    /** The self-adaptive β may grow by the share 1/(k + 1) to this power, whose sum is finite. */
    private static final double GROWTH_DECAY = 1.1;

    final double[] w;
    final double[] fw;
    final double[] target;
    final double[] p;
    final double[] fp;
    /** w − p. */
    final double[] move;
    /** F(w) − F(p). */
    final double[] change;

    double beta = Double.NaN;
    /** The β at which the next search enters; NaN to search afresh. */
    double entry = Double.NaN;
    /** The largest β to take. */
    double most = Double.POSITIVE_INFINITY;

    long evaluations;
    long projections;

    @Nullable
    List<Step.Trial> rejected;

    private final VariationalInequality problem;
    private final StepRule rule;
    private final double nu;
    private final double fixedBeta;
    private final boolean neverGrows;
    private final boolean needsFp;
    private final boolean keepsInside;

    private final Witness witness;
    private final @Nullable NextTrial next;
    /** The outer perturbation c of this search. */
    private double @Nullable [] outer;

    private double moveLength;
    private double changeLength;

    Prediction(VariationalInequality problem, Settings settings, double nu, int n) {
        this.problem = problem;
        rule = settings.stepRule();
        this.nu = nu;
        fixedBeta = settings.get(Settings.BETA);
        neverGrows = settings.algorithm() instanceof Method method && method.inertia() == Method.Inertia.NESTEROV;
        needsFp = settings.algorithm() instanceof Method method && method.update() != Method.Update.PREDICTION;
        keepsInside = settings.keepsInside();
        w = new double[n];
        fw = new double[n];
        target = new double[n];
        p = new double[n];
        fp = new double[n];
        move = new double[n];
        change = new double[n];

        witness = new Witness(problem, nu, n);
        next = rule == StepRule.ADAPTIVE && !neverGrows && problem.gainsFromBatches()
                ? new NextTrial(problem, n)
                : null;
        Arrays.fill(fp, Double.NaN);
    }

    /** Starts a step at w = x + weight·shift, or at P of that where w is kept inside. */
    void begin(double[] x, double weight, double[] shift, int k) {
        Vectors.combine(x, weight, shift, keepsInside ? target : w);
        if (keepsInside) {
            projections++;
            problem.set().project(target, w);
        }
        evaluations++;
        problem.evaluate(w, fw);
        if (keepsInside && !Vectors.isFinite(fw)) {
            // A long push can land on a corner of C where F is undefined, such as a market with no output.
            projections++;
            problem.set().project(x, w);
            evaluations++;
            problem.evaluate(w, fw);
        }
        Breakdown.requireDefinedAtW(problem, x, w, fw, k);
        // A witness kept from an earlier step would make a replay differ from the run.
        witness.forget();
    }

    /** Starts a step at a w whose F is known. */
    void beginAt(double[] point, double[] field) {
        Vectors.copy(point, w);
        Vectors.copy(field, fw);
        witness.forget();
    }

    /** Finds β and p, with the outer perturbation c if there is one. */
    void find(double @Nullable [] c, int k) {
        outer = c;
        if (rule == StepRule.FIXED) {
            project(Math.min(fixedBeta, most));
            if (needsFp) {
                measureMove();
                evaluations++;
                measure();
                Breakdown.requireDefined(problem, p, fp, k);
            }
            return;
        }
        if (rule != StepRule.SELF_ADAPTIVE || !takesUntested()) {
            int from = !Double.isNaN(entry) ? rungOf(entry) : rule == StepRule.ARMIJO ? 0 : findScale();
            int rung = descend(Math.max(from, rungOf(most)), c == null, k);
            if (neverGrows || rule == StepRule.ADAPTIVE) {
                // Where F did not change, the test says nothing, and climbing on would send β to infinity.
                entry = LADDER[(neverGrows || changeLength == 0 ? rung : Math.max(TOP, rung - 1)) - TOP];
            }
        }
        if (rule == StepRule.SELF_ADAPTIVE) {
            double grown = neverGrows ? beta : beta * (1 + StrictMath.pow(k + 1, -GROWTH_DECAY));
            entry = changeLength > 0 && moveLength > 0 ? Math.min(grown, nu * moveLength / changeLength) : grown;
        }
    }

    /** The first β is searched for, and so is one at which F is undefined. */
    private boolean takesUntested() {
        if (Double.isNaN(entry)) {
            return false;
        }
        aim(Math.min(entry, most));
        evaluations++;
        measure();
        return Double.isFinite(moveLength) && Double.isFinite(changeLength);
    }

    /** The highest rung that is not above this β. */
    private static int rungOf(double step) {
        int low = 0;
        int high = LADDER.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (LADDER[middle] <= step) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low + TOP;
    }

    double moveLength() {
        return moveLength;
    }

    Step.Trial trial() {
        return new Step.Trial(beta, target.clone(), p.clone());
    }

    private int descend(int from, boolean unperturbed, int k) {
        for (int rung = from; rung <= BOTTOM; rung++) {
            if (unperturbed && witness.foreseesFailure(LADDER[rung - TOP])) {
                skip(rung);
                continue;
            }
            if (passes(rung)) {
                return rung;
            }
            if (rejected != null) {
                rejected.add(trial());
            }
            if (beta * changeLength > BAD_FAILURE * nu * moveLength) {
                witness.renew(change);
            }
        }
        throw Breakdown.noStep(w, k);
    }

    /** A skipped trial still counts, and is still shown to whoever looks. */
    private void skip(int rung) {
        evaluations++;
        if (rejected == null) {
            projections++;
        } else {
            aim(LADDER[rung - TOP]);
            rejected.add(trial());
        }
    }

    /** Gallops and bisects to a rung that fails while the next one passes, whatever the problem's units. */
    private int findScale() {
        boolean upward = passes(0);
        int near = 0;
        int far = upward ? -1 : 1;
        while (passes(far) == upward) {
            if (far == TOP || far == BOTTOM) {
                return upward ? 0 : BOTTOM;
            }
            near = far;
            far = Math.max(TOP, Math.min(BOTTOM, 2 * far));
        }
        while (Math.abs(far - near) > 1) {
            int middle = (near + far) / 2;
            if (passes(middle) == upward) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return Math.min(near, far);
    }

    private boolean passes(int rung) {
        aim(LADDER[rung - TOP]);
        evaluations++;
        if (witness.rejects(beta, move, moveLength)) {
            changeLength = Double.NaN;
            return false;
        }
        if (next == null || rung == BOTTOM) {
            problem.evaluate(p, fp);
        } else {
            next.evaluate(p, fp, nextTarget -> writeTarget(LADDER[rung + 1 - TOP], nextTarget));
        }
        compare();
        return Double.isFinite(moveLength) && beta * changeLength <= nu * moveLength;
    }

    private void aim(double step) {
        project(step);
        measureMove();
    }

    private void project(double step) {
        Cancellation.check();
        beta = step;
        projections++;
        writeTarget(step, target);
        problem.set().project(target, p);
    }

    /** In the order in which a text writes w − βF(w) + c, so that its p is this p to the bit and F(p) is not taken twice. */
    private void writeTarget(double step, double[] out) {
        Vectors.combine(w, -step, fw, out);
        if (outer != null) {
            Vectors.combine(out, 1, outer, out);
        }
    }

    private void measureMove() {
        Vectors.combine(w, -1, p, move);
        moveLength = Vectors.norm(move);
    }

    private void measure() {
        problem.evaluate(p, fp);
        compare();
    }

    private void compare() {
        Vectors.combine(fw, -1, fp, change);
        changeLength = Vectors.norm(change);
    }
}
