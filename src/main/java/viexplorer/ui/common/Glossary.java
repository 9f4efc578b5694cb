package viexplorer.ui.common;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import viexplorer.experiment.Setup;
import viexplorer.solver.Method;
import viexplorer.solver.Parameter;
import viexplorer.solver.Settings;

/** What the methods and symbols mean, for tooltips and Help. */
public final class Glossary {
    private Glossary() {}

    public static String of(Method method) {
        return switch (method) {
            case PC1 -> "Predicts by one projection, then corrects along −d.";
            case PC2 -> "Predicts by one projection, corrects along −F(p), and projects again.";
            case IPC1 -> "PC I after an inertial push that is never capped.";
            case IPC1_1 -> "PC I with inertia as its outer perturbations e₁ and e₂.";
            case IPC1_2 -> "PC I after a capped inertial push.";
            case IPC2_1 -> "PC II with inertia as its outer perturbations e₁ and e₂.";
            case IPC2_2 -> "PC II after a capped inertial push.";
            case PG -> "Projected gradient: the prediction alone.";
            case EXTRAGRADIENT -> "Korpelevich's method: steps again with the field at the prediction.";
            case TSENG -> "Corrects the prediction by the change in F, with one projection.";
            case FISTA -> "Projected gradient with Nesterov's push. Only where F is a gradient.";
        };
    }

    /** Each symbol with its meaning, in the order in which a step meets them. */
    public static Map<String, String> symbols() {
        Map<String, String> symbols = new LinkedHashMap<>();
        symbols.put("F, C", "The field and the closed convex set of the problem.");
        symbols.put("x*", "A solution: a point of C with ⟨F(x*), x − x*⟩ ≥ 0 for all x in C.");
        symbols.put("P", "The projection onto C: the nearest point of C.");
        symbols.put("xᵏ, Δ", "The iterate after k steps, and the last move xᵏ − xᵏ⁻¹.");
        symbols.put("w", "Where a step begins: xᵏ after any inertial push or shift.");
        symbols.put("β", "The step along −F.");
        symbols.put("p", "The prediction P(w − βF(w)).");
        symbols.put(
                "d, ρ",
                "The direction of the correction, and how far along −d the half-space that holds every solution begins.");
        symbols.put("u", "The corrected point, before a second projection.");
        symbols.put("e₁, e₂", "Outer perturbations of the prediction and of the correction.");
        symbols.put("λv, φ", "A bounded shift, and the second objective that steering lowers with it.");
        symbols.put("A, b", "The matrix and the measurements; the objective is ½‖Ax − b‖².");
        symbols.put("residual", "‖x − P(x − F(x))‖, which is 0 at the solutions and nowhere else.");
        symbols.put("gap", "A bound on how far the objective is above its least value.");
        Stream<Parameter> declared = Setup.OPTIONS.stream().flatMap(option -> option.parameter().stream());
        Stream.concat(declared, Stream.of(Settings.ZETA))
                .filter(parameter -> !parameter.symbol().isEmpty() && !symbols.containsKey(parameter.symbol()))
                .filter(parameter -> !List.of("e₁", "e₂", "k").contains(parameter.symbol()))
                .forEach(parameter -> symbols.put(parameter.label(), parameter.help()));
        return symbols;
    }
}
