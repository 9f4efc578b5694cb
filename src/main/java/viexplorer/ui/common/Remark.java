package viexplorer.ui.common;

import java.util.List;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.Setup;
import viexplorer.solver.Method;
import viexplorer.solver.StepRule;

/** What a control has to say about its part in a setup, and whether it has none. */
record Remark(boolean idle, String sentence) {
    private static final Remark NONE = new Remark(false, "");

    static Remark on(Option<?> option, Setup setup) {
        List<Method> methods = setup.methods();
        boolean fixed = setup.get(MethodOptions.STEP_RULE) == StepRule.FIXED;
        boolean moves = methods.stream().anyMatch(method -> MethodOptions.moves(option, method));
        if (option.equals(MethodOptions.ALPHA1) && methods.contains(Method.IPC1_1)) {
            return new Remark(!moves, "Cancels in iPC I-1: it cannot move xᵏ there.");
        }
        if (!moves) {
            return new Remark(true, "None of the chosen methods uses this.");
        }
        if (option.equals(MethodOptions.BETA) && !fixed) {
            return new Remark(true, "Changing this chooses the fixed rule.");
        }
        if (option.equals(MethodOptions.NU) && fixed) {
            return new Remark(true, "The fixed rule does not test β.");
        }
        if (option.equals(PerturbationOptions.KIND)
                && methods.stream().noneMatch(PerturbationOptions::takesPerturbations)) {
            return new Remark(true, "Only PC I and PC II take these; tick one.");
        }
        if (option.equals(PerturbationOptions.POWER) || option.equals(PerturbationOptions.RATIO)) {
            boolean finite = option.equals(PerturbationOptions.POWER)
                    ? setup.get(PerturbationOptions.POWER) > 1
                    : setup.get(PerturbationOptions.RATIO) < 1;
            return new Remark(false, finite ? "The sum is finite." : "The sum is infinite: no guarantee.");
        }
        return NONE;
    }
}
