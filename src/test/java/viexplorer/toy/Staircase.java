package viexplorer.toy;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import viexplorer.experiment.Option;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.ProblemKind;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Reading;
import viexplorer.experiment.Scalar;
import viexplorer.experiment.Setup;
import viexplorer.figures.ChartAxis;
import viexplorer.figures.Curve;
import viexplorer.figures.Figure;
import viexplorer.figures.FigureType;
import viexplorer.figures.LineChart;
import viexplorer.figures.Pen;
import viexplorer.problems.Problem;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.Parameter;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** A kind of problem and its figure, which the source knows nothing of: the non-negative point nearest to (−1, 0, 1, …). */
public final class Staircase implements ProblemKind<Staircase.Stairs>, FigureType {
    private static final Option<Double> STAIRS = Option.number(
            Option.Scope.PROBLEM,
            new Parameter(
                    "stairs",
                    "stairs",
                    "",
                    Double.NaN,
                    Parameter.Allowed.whole(1, 9),
                    new Parameter.Travel(1, 9, 1),
                    "How many."));

    public record Stairs(int count) implements Problem {
        @Override
        public VariationalInequality inequality() {
            return VariationalInequality.of(
                    x -> IntStream.range(0, count)
                            .mapToDouble(i -> x[i] - (i - 1))
                            .toArray(),
                    ConvexSet.nonNegative());
        }

        @Override
        public double[] start() {
            return new double[count];
        }

        @Override
        public double objective(double[] x) {
            return Double.NaN;
        }

        @Override
        public double error(double[] x) {
            return Double.NaN;
        }

        @Override
        public boolean isLarge() {
            return false;
        }

        @Override
        public String advice() {
            return "";
        }
    }

    @Override
    public String id() {
        return "staircase";
    }

    @Override
    public String label() {
        return "Staircase";
    }

    @Override
    public Class<Stairs> type() {
        return Stairs.class;
    }

    @Override
    public String inWords(Setup setup) {
        return "a staircase";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(STAIRS);
    }

    @Override
    public List<Option<?>> marks() {
        return options();
    }

    @Override
    public Setup example() {
        return Setup.DEFAULT.with(STAIRS, 4.0);
    }

    @Override
    public Function<Setup, Stairs> builder() {
        return setup -> new Stairs(setup.get(STAIRS).intValue());
    }

    @Override
    public List<String> figures(Setup setup) {
        return List.of(id());
    }

    @Override
    public List<Scalar> charted(Setup setup) {
        return List.of(Quantity.RESIDUAL, new Scalar.Reported("height", "height"));
    }

    @Override
    public List<Reading> readings(Stairs problem) {
        return List.of(new Reading("height", "height", true, Vectors::normMax));
    }

    @Override
    public Figure of(Outcome outcome) {
        double[] places = IntStream.range(0, outcome.problem().start().length)
                .asDoubleStream()
                .toArray();
        return LineChart.of(
                new ChartAxis("stair", false),
                new ChartAxis("height", false),
                outcome.lanes().stream()
                        .map(lane -> new Curve(
                                lane.label(),
                                Pen.of(outcome.setup(), lane),
                                places,
                                outcome.shown(lane.run().orElseThrow())))
                        .toList());
    }
}
