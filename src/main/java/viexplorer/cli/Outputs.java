package viexplorer.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Gauge;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Reading;
import viexplorer.experiment.Setup;
import viexplorer.experiment.internal.OwnData;
import viexplorer.io.AtomicFile;
import viexplorer.io.Sheet;
import viexplorer.kinds.internal.CoefficientSheet;
import viexplorer.problems.Problem;
import viexplorer.problems.Recovery;
import viexplorer.problems.Regression;
import viexplorer.solver.Solver;

/** The files that commands write beside what they print. */
final class Outputs {
    private Outputs() {}

    /** Refuses, before any work, a place that cannot be written or that holds the problem's own data. */
    static void check(Path file, Setup setup) {
        AtomicFile.checkWritable(file);
        OwnData.protect(setup, file);
    }

    /** Also refuses two outputs in one file, of which only the last would be left. */
    static void checkAll(List<Path> files, Setup setup) {
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            check(file, setup);
            if (files.subList(0, i).stream().anyMatch(earlier -> OwnData.areOneFile(earlier, file))) {
                throw new BadInputException("Cannot write " + file + " twice: give each output a file of its own.");
            }
        }
    }

    /** Solves again while writing, so that a trace of any length needs no memory. */
    static void writeTrace(Path file, List<Solved> runs) {
        List<Quantity> columns = runs.stream()
                .flatMap(run -> gauge(run).quantities().stream())
                .distinct()
                .toList();
        List<String> header = new ArrayList<>(List.of("method"));
        columns.forEach(column -> header.add(column.id()));
        gauge(runs.get(0)).readings().forEach(reading -> header.add(reading.id()));
        boolean labelled = runs.stream()
                .anyMatch(run -> !run.heading().equals(run.report().algorithm().id()));
        if (labelled) {
            header.add("label");
        }
        Sheet.stream(file, header, sink -> {
            for (Solved run : runs) {
                Gauge gauge = gauge(run);
                List<Reading> readings = gauge.readings();
                new Solver(gauge.problem().inequality(), gauge.job().settings())
                        .solve(gauge.problem().start(), (iterate, seconds) -> {
                            List<Object> row = new ArrayList<>(
                                    List.of(gauge.job().algorithm().id()));
                            columns.forEach(column -> row.add(gauge.measure(column, iterate, seconds)));
                            readings.forEach(reading -> row.add(reading.of().applyAsDouble(iterate.x())));
                            if (labelled) {
                                row.add(run.label());
                            }
                            sink.accept(row);
                        });
            }
        });
    }

    private static Gauge gauge(Solved run) {
        return new Gauge(run.entry().problem(), run.entry().lane().job());
    }

    /** A row for each unknown. A table's coefficients are named and in its own units, with the intercept last. */
    static Sheet solutions(Problem problem, List<Solved> runs) {
        List<String> methods = runs.stream().map(Solved::heading).toList();
        // With a truth the answers stay raw, so that their errors can be worked out again.
        List<double[]> answers = runs.stream()
                .map(run -> run.entry().problem() instanceof Recovery recovery
                                && recovery.data().truth().isEmpty()
                        ? recovery.tidied(run.report().result().answer())
                        : run.report().result().answer())
                .toList();
        if (regression(problem).isEmpty()) {
            return new Sheet(
                    methods,
                    IntStream.range(
                                    0,
                                    answers.stream()
                                            .mapToInt(x -> x.length)
                                            .max()
                                            .orElse(0))
                            .mapToObj(i -> answers.stream()
                                    .map(x -> i < x.length ? x[i] : Double.NaN)
                                    .toList())
                            .toList());
        }
        return CoefficientSheet.of(IntStream.range(0, runs.size())
                .boxed()
                .flatMap(i -> regression(runs.get(i).entry().problem()).stream()
                        .map(own -> new CoefficientSheet.Column(methods.get(i), own, answers.get(i))))
                .toList());
    }

    static Optional<Regression> regression(Problem problem) {
        return problem instanceof Recovery recovery ? recovery.data().regression() : Optional.empty();
    }
}
