package viexplorer.language;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import viexplorer.language.internal.Machine;
import viexplorer.language.internal.Node;
import viexplorer.language.internal.Plan;
import viexplorer.solver.Vectors;

/**
 * A function of a text, ready to be evaluated many times. Threads may share one: each evaluation borrows a set of
 * working vectors. Interrupting the thread cancels an evaluation.
 */
public final class Routine {
    private final Plan plan;
    private final Shape shape;
    private final Node.Degree degree;
    private final int input;
    private final int output;
    private final Deque<Machine> idle = new ConcurrentLinkedDeque<>();

    Routine(Plan plan, Node argument, Node result) {
        this.plan = plan;
        shape = result.shape();
        degree = result.degree();
        input = plan.register(argument);
        output = plan.register(result);
    }

    /** The shape of the result. */
    public Shape shape() {
        return shape;
    }

    /** True where the formula's structure proves that it is Mx + q. False proves nothing. */
    public boolean isAffine() {
        return degree != Node.Degree.OTHER;
    }

    /** Writes the result into {@code out}. Where the formula is undefined, its entries are NaN or infinite. */
    public void apply(double[] argument, double[] out) {
        Machine free = idle.pollFirst();
        Machine machine = free == null ? new Machine(plan) : free;
        if (input != Plan.UNUSED) {
            Vectors.copy(argument, machine.register(input));
        }
        machine.run();
        Vectors.copy(machine.register(output), out);
        idle.addFirst(machine);
    }

    public double[] apply(double... argument) {
        double[] out = new double[(int) shape.entries()];
        apply(argument, out);
        return out;
    }
}
