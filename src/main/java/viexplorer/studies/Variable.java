package viexplorer.studies;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.solver.Parameter;

/**
 * A number that a study can vary: a {@link Knob}, another option of the problem, or a parameter that the problem or a
 * method has of its own.
 */
public sealed interface Variable permits Knob, Variables.OfOption, Variables.OfProblem, Variables.OfMethod {
    /** Those that the setup's problem and curves have. */
    static List<Variable> of(Setup setup) {
        return Variables.of(setup);
    }

    /**
     * The setup without the variable's own value, and ready for others. A method's own slider keeps its value in the curve,
     * so where every curve holds one, they let go of it.
     */
    default Setup freedIn(Setup setup) {
        List<Variant> curves = setup.shownVariants();
        if (curves.stream().anyMatch(this::isReadBy)) {
            return cleared(setup);
        }
        Map<List<Object>, Variant> freed = new LinkedHashMap<>();
        curves.stream()
                .map(curve -> Variables.isOwnOf(this, curve) && !curve.pinned() ? curve.without(id()) : curve)
                .forEach(curve -> freed.putIfAbsent(List.of(curve.algorithm(), curve.values()), curve));
        return cleared(setup).with(MethodOptions.VARIANTS, List.copyOf(freed.values()));
    }

    /** The name on the command line and in saved files. */
    String id();

    Parameter parameter();

    default String label() {
        return parameter().label();
    }

    default String symbol() {
        return parameter().symbol().isEmpty() ? label() : parameter().symbol();
    }

    /** A range to start from. */
    default Span usualSpan() {
        return Span.along(this);
    }

    boolean changesTheProblem();

    /** Whether varying this changes the curve's run. */
    boolean isReadBy(Variant curve);

    /** The setup without what this replaces, or what would overrule it. */
    Setup cleared(Setup setup);

    /** The setup with this at a value, in each of its curves that reads it. */
    Setup set(Setup setup, double value);
}
