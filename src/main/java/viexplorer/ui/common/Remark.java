package viexplorer.ui.common;

import java.util.List;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.Variants;
import viexplorer.solver.Method;
import viexplorer.solver.StepRule;

/** What a control has to say about its part in a setup, and whether it has none. */
record Remark(boolean idle, String sentence) {
    private static final Remark NONE = new Remark(false, "");

    static Remark on(Option<?> option, Setup setup) {
        List<Variant> using = setup.shownVariants().stream()
                .filter(curve -> MethodOptions.moves(option, curve.algorithm()))
                .toList();
        List<Variant> moved = using.stream()
                .filter(curve -> !curve.pinned() && !curve.values().containsKey(option.id()))
                .toList();
        boolean fixed = setup.get(MethodOptions.STEP_RULE) == StepRule.FIXED;
        if (option.equals(MethodOptions.ALPHA1) && Variants.isTicked(setup, Method.IPC1_1)) {
            return new Remark(moved.isEmpty(), "Cancels in iPC I-1: it cannot move xᵏ there.");
        }
        if (moved.isEmpty()) {
            return new Remark(
                    true,
                    using.isEmpty()
                            ? "None of the chosen methods uses this."
                            : "Each curve that uses this holds its own value.");
        }
        if (setup.isSet(MethodOptions.ITERATIONS)
                && List.of(MethodOptions.STOP, MethodOptions.TOLERANCE, MethodOptions.MAX_ITERATIONS)
                        .contains(option)) {
            return new Remark(true, "Not used under a fixed budget.");
        }
        if (option.equals(MethodOptions.BETA) && !fixed) {
            return new Remark(true, "Changing this chooses the fixed rule.");
        }
        boolean ownSteps = !setup.isSet(MethodOptions.STEP_RULE)
                && moved.stream().allMatch(curve -> curve.values().containsKey(MethodOptions.BETA.id()));
        if (option.equals(MethodOptions.NU) && (fixed || ownSteps)) {
            return new Remark(true, "The fixed rule does not test β.");
        }
        if (option.equals(PerturbationOptions.KIND)
                && moved.stream().map(Variant::algorithm).noneMatch(PerturbationOptions::takesPerturbations)) {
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
