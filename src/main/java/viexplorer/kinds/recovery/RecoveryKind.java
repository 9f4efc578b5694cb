package viexplorer.kinds.recovery;

import static viexplorer.experiment.ProblemOptions.M;
import static viexplorer.experiment.ProblemOptions.MATRIX;
import static viexplorer.experiment.ProblemOptions.N;
import static viexplorer.experiment.ProblemOptions.RADIUS;
import static viexplorer.experiment.ProblemOptions.SIGNAL;
import static viexplorer.experiment.ProblemOptions.SPARSITY;
import static viexplorer.experiment.ProblemOptions.TABLE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.ProblemKind;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Reading;
import viexplorer.experiment.ResultColumn;
import viexplorer.experiment.Scalar;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Source;
import viexplorer.experiment.ViewOptions;
import viexplorer.io.ArrayReference;
import viexplorer.problems.BuiltInSignal;
import viexplorer.problems.Matrix;
import viexplorer.problems.Recovery;
import viexplorer.solver.Result;
import viexplorer.solver.StopRule;

/** Least squares over an ℓ1 ball: the paper's experiment, a measured signal, or the user's arrays or table. */
public final class RecoveryKind implements ProblemKind<Recovery> {
    /** Measured data is seldom as well conditioned as a Gaussian matrix. */
    private static final String DATA_ITERATIONS = "100000";

    private static final List<Option<?>> OPTIONS = Stream.concat(
                    ProblemOptions.OF_RECOVERY.stream(), Stream.of(ViewOptions.LAYOUT, ViewOptions.DOMAIN))
            .toList();

    @Override
    public String id() {
        return "recovery";
    }

    @Override
    public Class<Recovery> type() {
        return Recovery.class;
    }

    @Override
    public String inWords(Setup setup) {
        return setup.source().inWords();
    }

    @Override
    public List<Option<?>> options() {
        return OPTIONS;
    }

    /** A setup with no mark of any kind is the generated problem. */
    @Override
    public List<Option<?>> marks() {
        return List.of(MATRIX, TABLE, SIGNAL);
    }

    @Override
    public Setup example() {
        return Setup.DEFAULT.with(M, 24.0).with(N, 48.0).with(SPARSITY, 3.0);
    }

    @Override
    public Function<Setup, Recovery> builder() {
        return new RecoveryBuilder();
    }

    @Override
    public List<String> figures(Setup setup) {
        return List.of("signal");
    }

    @Override
    public boolean takes(Option<?> option, Setup setup) {
        return OPTIONS.contains(option) && option.appliesTo(setup.source());
    }

    @Override
    public Optional<String> usual(Option<?> option, Setup setup) {
        if (option.equals(MethodOptions.STOP)) {
            boolean unbounded =
                    setup.find(RADIUS).filter(radius -> radius.isInfinite()).isPresent();
            return Optional.of((unbounded || setup.files().isEmpty() ? StopRule.STEP : StopRule.GAP).id());
        }
        boolean measured = setup.source() == Source.ARRAYS || setup.source() == Source.TABLE;
        return option.equals(MethodOptions.MAX_ITERATIONS) && measured
                ? Optional.of(DATA_ITERATIONS)
                : Optional.empty();
    }

    @Override
    public void check(Setup setup) {
        if (setup.source() == Source.GENERATED) {
            int n = setup.get(N).intValue();
            if (setup.get(SPARSITY) > n) {
                throw new BadInputException("The sparsity K = "
                        + setup.get(SPARSITY).intValue() + " cannot exceed the signal length n = " + n + ".");
            }
            Matrix.requireRoom(setup.get(M).intValue(), n);
        }
    }

    @Override
    public List<Option<ArrayReference>> files() {
        return ProblemOptions.FILES;
    }

    @Override
    public boolean isBuiltIn(Option<ArrayReference> option, String value) {
        return option.equals(SIGNAL) && BuiltInSignal.named(value).isPresent();
    }

    @Override
    public List<Quantity> recorded(Recovery problem) {
        return List.of(Quantity.OBJECTIVE, Quantity.GAP);
    }

    @Override
    public List<Scalar> charted(Setup setup) {
        return Stream.<Scalar>of(Quantity.OBJECTIVE, Quantity.EXCESS, Quantity.ERROR, Quantity.DISTANCE, Quantity.GAP)
                .filter(quantity -> !quantity.equals(Quantity.ERROR) || setup.hasTruth())
                .toList();
    }

    @Override
    public List<ResultColumn> columns(Setup setup) {
        return Stream.of(ResultColumn.OBJECTIVE, ResultColumn.ERROR, ResultColumn.GAP)
                .filter(column -> column != ResultColumn.ERROR || setup.hasTruth())
                .toList();
    }

    @Override
    public Map<String, Object> details(Recovery problem, double[] answer) {
        return RecoveryReadings.details(problem, answer);
    }

    @Override
    public List<Reading> readings(Recovery problem) {
        return RecoveryReadings.of(problem);
    }

    @Override
    public String remarkOn(Recovery problem, Result result) {
        return problem.remarkOn(result);
    }

    /** An old curve keeps its matrix alive, which only a small one can afford. */
    @Override
    public boolean canStandIn(Recovery old, Recovery next) {
        return !old.isLarge() || old.data().a().equals(next.data().a());
    }

    @Override
    public Screen screen() {
        return Screen.RECOVERY;
    }
}
