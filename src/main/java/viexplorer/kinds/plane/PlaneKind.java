package viexplorer.kinds.plane;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Example;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.ParamValues;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.ProblemKind;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.ResultColumn;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Source;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.kinds.internal.Last;
import viexplorer.problems.Field;
import viexplorer.problems.Landscape;
import viexplorer.problems.PlaneProblem;
import viexplorer.problems.PlaneSet;
import viexplorer.solver.Parameter;

/** A variational inequality in two variables, where every step can be drawn. */
public final class PlaneKind implements ProblemKind<PlaneProblem> {
    private static final List<Option<?>> OPTIONS = Stream.concat(
                    Stream.<Option<?>>of(
                            ProblemOptions.FIELD,
                            ProblemOptions.SET,
                            ProblemOptions.START,
                            ProblemOptions.PARAMS,
                            PerturbationOptions.TARGET,
                            PerturbationOptions.FORMULA,
                            PerturbationOptions.KICKS,
                            ViewOptions.MODE,
                            ViewOptions.PART,
                            ViewOptions.REGION,
                            ViewOptions.FOLLOW),
                    PlaneOptions.ALL.stream())
            .toList();

    /** The paper's values of α suit its own problem only. */
    private static final Map<Option<?>, String> USUAL = Map.of(
            MethodOptions.ALPHA,
            "0.1",
            MethodOptions.ALPHA1,
            "0.1",
            MethodOptions.ALPHA2,
            "0.1",
            MethodOptions.MAX_ITERATIONS,
            "5000");

    @Override
    public String id() {
        return "plane";
    }

    @Override
    public Class<PlaneProblem> type() {
        return PlaneProblem.class;
    }

    @Override
    public String inWords(Setup setup) {
        return Source.PLANE.inWords();
    }

    @Override
    public List<Option<?>> options() {
        return OPTIONS;
    }

    @Override
    public List<Option<?>> marks() {
        return List.of(ProblemOptions.FIELD);
    }

    @Override
    public Setup example() {
        return Example.DISC.setup();
    }

    @Override
    public Function<Setup, PlaneProblem> builder() {
        Last<Landscape> landscape = new Last<>();
        return setup -> {
            Field field = setup.get(ProblemOptions.FIELD).with(valuesByLetter(setup));
            PlaneSet set = setup.get(ProblemOptions.SET);
            return new PlaneProblem(
                    landscape.of(List.of(field, set), () -> new Landscape(field, set)),
                    setup.get(ProblemOptions.START));
        };
    }

    /** The free letters of the field. They have no default, so that a slip of the pen does not pass for a 1. */
    @Override
    public List<Parameter> parameters(Setup setup) {
        return setup.get(ProblemOptions.FIELD).letters().stream()
                .map(letter -> new Parameter(
                        ParamValues.nameOf(letter),
                        "parameter",
                        letter,
                        Double.NaN,
                        Parameter.Allowed.closed(-1e100, 1e100),
                        new Parameter.Travel(-3, 3, 0.05),
                        "The letter " + letter + " in the formulas of F."))
                .toList();
    }

    @Override
    public void check(Setup setup) {
        List<Parameter> letters = parameters(setup);
        for (String name : setup.get(ProblemOptions.PARAMS).byName().keySet()) {
            if (letters.stream().noneMatch(letter -> letter.id().equals(name))) {
                throw new BadInputException("The field has no free letter " + BadInputException.quote(name) + ".");
            }
        }
        for (Parameter letter : letters) {
            if (Double.isNaN(setup.value(letter))) {
                throw new BadInputException("The field has the free letter " + BadInputException.quote(letter.symbol())
                        + ", which needs a value such as --param " + letter.id() + "=1.");
            }
        }
    }

    @Override
    public List<String> figures(Setup setup) {
        return List.of("plane", "step");
    }

    @Override
    public Optional<String> usual(Option<?> option, Setup setup) {
        return Optional.ofNullable(USUAL.get(option));
    }

    @Override
    public List<Quantity> recorded(PlaneProblem problem) {
        return List.of(Quantity.X, Quantity.Y, Quantity.RESIDUAL);
    }

    @Override
    public List<ResultColumn> columns(Setup setup) {
        return List.of(ResultColumn.RESIDUAL, ResultColumn.ERROR, ResultColumn.ANSWER);
    }

    @Override
    public Screen screen() {
        return Screen.PLANE;
    }

    private Map<String, Double> valuesByLetter(Setup setup) {
        return parameters(setup).stream().collect(Collectors.toMap(Parameter::symbol, setup::value));
    }
}
