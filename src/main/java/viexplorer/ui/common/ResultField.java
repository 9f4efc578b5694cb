package viexplorer.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import viexplorer.base.Numbers;
import viexplorer.experiment.Kinds;
import viexplorer.experiment.Lane;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Reading;
import viexplorer.experiment.ResultColumn;
import viexplorer.experiment.Scalar;
import viexplorer.solver.Status;

/** A column of the results: one that every problem may have, or a number that this problem reports. */
sealed interface ResultField {
    String title();

    String text(ResultRow row);

    /** A narrow table leaves out the highest rank first, and never rank 0. */
    int rank();

    /** A usual value, for which room is kept before there is one. */
    default String sample() {
        return "0.000e-0";
    }

    default boolean isNumber() {
        return true;
    }

    /** The problem's readings stand before the time. */
    static List<ResultField> of(Outcome outcome, Predicate<ResultColumn> wanted) {
        List<Reading> readings = Kinds.readings(outcome.problem());
        List<ResultColumn> columns =
                ResultColumn.of(outcome.setup()).stream().filter(wanted).toList();
        List<ResultField> fields = new ArrayList<>();
        columns.forEach(column -> fields.add(new Usual(column)));
        fields.addAll(
                fields.size() - (columns.contains(ResultColumn.TIME) ? 1 : 0),
                IntStream.range(0, readings.size())
                        .mapToObj(i -> new Reported(readings.get(i).scalar(), i))
                        .toList());
        return fields;
    }

    record Usual(ResultColumn column) implements ResultField {
        @Override
        public String title() {
            return column.label();
        }

        @Override
        public String text(ResultRow row) {
            return column == ResultColumn.STATUS
                    ? row.lane().map(Lane::status).orElse("skipped")
                    : row.lane().map(column::text).orElse("");
        }

        @Override
        public int rank() {
            return switch (column) {
                case STATUS, ITERATIONS -> 0;
                case OBJECTIVE, RESIDUAL -> 1;
                case TIME -> 3;
                case ANSWER, GAP -> 4;
                case ERROR, EVALUATIONS -> 5;
            };
        }

        @Override
        public String sample() {
            return switch (column) {
                case STATUS -> Status.CONVERGED.label();
                case TIME -> "000 ms";
                case OBJECTIVE -> ResultField.super.sample();
                default -> "";
            };
        }

        @Override
        public boolean isNumber() {
            return column != ResultColumn.STATUS;
        }
    }

    /** The first reading is the one that its problem is judged by. */
    record Reported(Scalar reading, int place) implements ResultField {
        @Override
        public String title() {
            return reading.label();
        }

        @Override
        public String text(ResultRow row) {
            return row.lane()
                    .flatMap(lane -> lane.report()
                            .map(report -> report.readings().stream()
                                    .filter(value -> value.id().equals(reading.id()))
                                    .mapToDouble(Reading.Value::value)
                                    .findFirst()
                                    .orElse(Double.NaN))
                            .or(() -> lane.lastValue(reading))
                            .flatMap(
                                    value -> lane.run().map(run -> run.history().withoutRounding(reading, value))))
                    .map(value -> Numbers.brief(value, 4))
                    .orElse("");
        }

        @Override
        public int rank() {
            return place == 0 ? 2 : 5 + place;
        }
    }
}
