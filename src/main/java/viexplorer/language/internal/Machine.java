package viexplorer.language.internal;

import java.util.Arrays;
import viexplorer.base.Cancellation;

/** The working vectors for one {@link Plan}, on one thread. A run allocates nothing. */
public final class Machine {
    private final Plan.Step[] steps;
    private final double[][] registers;
    private final double[][][] operands;

    public Machine(Plan plan) {
        steps = plan.steps.toArray(Plan.Step[]::new);
        registers = plan.registers.stream()
                .map(register -> register.constant() == null ? new double[register.length()] : register.constant())
                .toArray(double[][]::new);
        operands = Arrays.stream(steps)
                .map(step -> Arrays.stream(step.in()).mapToObj(this::register).toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    public double[] register(int index) {
        return registers[index];
    }

    public void run() {
        int at = 0;
        while (at < steps.length) {
            Cancellation.check();
            Plan.Step step = steps[at];
            Kernel kernel = step.kernel();
            if (kernel != null) {
                kernel.apply(operands[at], registers[step.out()]);
                at = step.next();
            } else if (Double.isNaN(operands[at][0][0])) {
                Arrays.fill(registers[step.out()], Double.NaN);
                at = step.end();
            } else {
                at = operands[at][0][0] != 0 ? step.next() : step.otherwise();
            }
        }
    }
}
