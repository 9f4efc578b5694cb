package viexplorer.studies;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.solver.Parameter;

/** The variables that are not knobs, and how a name is found among all. */
final class Variables {
    /** Before a problem's parameter whose name a knob has, as in param.alpha. */
    private static final String PREFIX = "param.";

    private Variables() {}

    /** A number among the problem's options, such as a picture's blur. */
    record OfOption(Option<Double> option) implements Variable {
        @Override
        public String id() {
            return option.id();
        }

        @Override
        public Parameter parameter() {
            return option.parameter().orElseThrow();
        }

        @Override
        public boolean changesTheProblem() {
            return true;
        }

        @Override
        public boolean isReadBy(Variant curve) {
            return !curve.pinned() && !curve.values().containsKey(id());
        }

        @Override
        public Setup cleared(Setup setup) {
            return setup.without(option);
        }

        @Override
        public Setup set(Setup setup, double value) {
            return setup.with(option, parameter().check(value));
        }
    }

    /** A param of the problem's text, or a free letter of a field. */
    record OfProblem(String id, Parameter parameter) implements Variable {
        @Override
        public boolean changesTheProblem() {
            return true;
        }

        @Override
        public boolean isReadBy(Variant curve) {
            return !curve.pinned();
        }

        @Override
        public Setup cleared(Setup setup) {
            return setup.without(parameter);
        }

        @Override
        public Setup set(Setup setup, double value) {
            return setup.with(parameter, value);
        }
    }

    /** A param of one or more methods. It has no shared slider, so each curve holds its value. */
    record OfMethod(Parameter parameter) implements Variable {
        @Override
        public String id() {
            return parameter.id();
        }

        @Override
        public boolean changesTheProblem() {
            return false;
        }

        @Override
        public boolean isReadBy(Variant curve) {
            return isOwnOf(this, curve) && !curve.pinned() && !curve.values().containsKey(id());
        }

        @Override
        public Setup cleared(Setup setup) {
            return setup;
        }

        @Override
        public Setup set(Setup setup, double value) {
            return heldAt(this, setup, value);
        }
    }

    static List<Variable> of(Setup setup) {
        Map<String, Variable> byId = new LinkedHashMap<>();
        Knob.suiting(setup).forEach(knob -> byId.put(knob.id(), knob));
        setup.shownVariants().stream()
                .flatMap(curve -> curve.ownParameters().stream())
                .forEach(own -> byId.putIfAbsent(own.id(), new OfMethod(own)));
        for (Option<?> option : Setup.OPTIONS) {
            if (option.scope() == Option.Scope.PROBLEM
                    && option.parameter().isPresent()
                    && option.appliesTo(setup)
                    && !option.equals(ProblemOptions.SEED)) {
                byId.putIfAbsent(option.id(), new OfOption(asNumber(option)));
            }
        }
        for (Parameter own : setup.parameters()) {
            String id = (byId.containsKey(own.id()) ? PREFIX : "") + own.id();
            byId.put(id, new OfProblem(id, own));
        }
        return List.copyOf(byId.values());
    }

    /** A name that the setup does not have gives a variable that nothing reads, which a grid refuses. */
    static Variable named(String name, Setup setup) {
        String id = name.strip();
        List<Variable> known =
                Stream.concat(of(setup).stream(), Stream.of(Knob.values())).toList();
        return Stream.concat(
                        known.stream().filter(variable -> variable.id().equals(id)),
                        known.stream()
                                .filter(variable -> variable.id().equalsIgnoreCase(id)
                                        || variable.symbol().equals(id)))
                .findFirst()
                .orElseGet(() -> new OfMethod(new Parameter(
                        id,
                        id,
                        "",
                        Double.NaN,
                        Parameter.Allowed.closed(-Double.MAX_VALUE, Double.MAX_VALUE),
                        new Parameter.Travel(0, 1, 0.1),
                        "")));
    }

    /** Whether the curve's algorithm has a parameter of its own by the variable's name. */
    static boolean isOwnOf(Variable variable, Variant curve) {
        return !variable.changesTheProblem()
                && curve.ownParameters().stream().anyMatch(own -> own.id().equals(variable.id()));
    }

    /** The setup in which each curve that has the variable as its own holds this value. */
    static Setup heldAt(Variable variable, Setup setup, double value) {
        return setup.with(
                MethodOptions.VARIANTS,
                setup.variants().stream()
                        .map(curve -> isOwnOf(variable, curve) && variable.isReadBy(curve)
                                ? curve.with(variable.id(), Numbers.exact(value))
                                : curve)
                        .toList());
    }

    @SuppressWarnings("unchecked") // Only Option.number gives an option a parameter.
    private static Option<Double> asNumber(Option<?> option) {
        return (Option<Double>) option;
    }
}
