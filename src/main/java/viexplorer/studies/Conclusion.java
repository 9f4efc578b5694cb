package viexplorer.studies;

import static java.util.Objects.requireNonNull;
import static viexplorer.solver.Method.IPC1;
import static viexplorer.solver.Method.IPC1_1;
import static viexplorer.solver.Method.IPC1_2;
import static viexplorer.solver.Method.IPC2_1;
import static viexplorer.solver.Method.IPC2_2;
import static viexplorer.solver.Method.PC1;
import static viexplorer.solver.Method.PC2;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import viexplorer.solver.Method;

/** The paper's conclusions, each as a rule on the methods' shares of PC I's iterations. The published tables pass all. */
enum Conclusion {
    PC2_BEATS_PC1("PC II beats PC I", "PC II must save a tenth or more."),
    INERTIA_HELPS("Inertia helps", "Each inertial method must save a tenth or more over its plain one."),
    IPC2_2_IS_BEST("iPC II-2 is the best inertial method", "Its share must be the least."),
    IPC2_1_IS_WORST("iPC II-1 is the worst inertial method", "Its share must be the largest."),
    THREE_ARE_CLOSE("iPC I, iPC I-1 and iPC I-2 are close", "They must lie within a factor of 1.5.");

    private static final double CLEAR_GAIN = 0.9;
    private static final double CLOSE = 1.5;

    private final String claim;
    private final String rule;

    Conclusion(String claim, String rule) {
        this.claim = claim;
        this.rule = rule;
    }

    Verdict judge(Map<Method, Double> ours, Map<Method, Double> published) {
        ToDoubleFunction<Method> share = method -> requireNonNull(ours.get(method));
        boolean holds = holds(methods(), share);
        String numbers = methods().stream()
                .map(method -> method.label() + " " + PaperColumn.share(share.applyAsDouble(method)) + " ["
                        + PaperColumn.share(requireNonNull(published.get(method))) + "]")
                .collect(Collectors.joining(", "));
        boolean holdsWithout =
                holds(methods().stream().filter(method -> method != IPC1_1).toList(), share);
        return new Verdict(
                claim,
                holds,
                rule + " Ours [published]: " + numbers + "."
                        + (!holds && holdsWithout ? " It holds without iPC I-1, in which α⁽¹⁾ cancels." : ""));
    }

    private List<Method> methods() {
        return switch (this) {
            case PC2_BEATS_PC1 -> List.of(PC2);
            case THREE_ARE_CLOSE -> List.of(IPC1, IPC1_1, IPC1_2);
            default -> List.of(IPC1, IPC1_1, IPC1_2, IPC2_1, IPC2_2);
        };
    }

    private boolean holds(List<Method> methods, ToDoubleFunction<Method> share) {
        DoubleSummaryStatistics all = methods.stream().mapToDouble(share).summaryStatistics();
        return switch (this) {
            case PC2_BEATS_PC1 -> all.getMax() <= CLEAR_GAIN;
            case INERTIA_HELPS ->
                methods.stream()
                        .allMatch(method -> share.applyAsDouble(method)
                                <= CLEAR_GAIN * share.applyAsDouble(method.update() == PC1.update() ? PC1 : PC2));
            case IPC2_2_IS_BEST -> share.applyAsDouble(IPC2_2) == all.getMin();
            case IPC2_1_IS_WORST -> share.applyAsDouble(IPC2_1) == all.getMax();
            case THREE_ARE_CLOSE -> all.getMax() <= CLOSE * all.getMin();
        };
    }
}
