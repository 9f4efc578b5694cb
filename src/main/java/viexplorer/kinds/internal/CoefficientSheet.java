package viexplorer.kinds.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import viexplorer.io.Sheet;
import viexplorer.problems.Regression;

/** A regression's coefficients in the data's own units: a row for each, the intercept last, and a column an answer. */
public final class CoefficientSheet {
    private CoefficientSheet() {}

    /** One answer, with the regression that it answers. */
    public record Column(String heading, Regression regression, double[] x) {}

    public static Sheet of(List<Column> columns) {
        // Curves may leave out different predictors, so a row is found by its name.
        Map<String, Double[]> byName = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            double[] coefficients = column.regression().coefficients(column.x());
            for (int j = 0; j < coefficients.length; j++) {
                byName.computeIfAbsent(column.regression().names().get(j), name -> missing(columns.size()))[i] =
                        coefficients[j];
            }
        }
        List<List<Object>> rows = new ArrayList<>();
        byName.forEach((name, values) -> rows.add(row(name, Stream.of(values))));
        rows.add(row(
                "(intercept)",
                columns.stream().map(column -> column.regression().intercept(column.x()))));
        return new Sheet(
                Stream.concat(Stream.of("name"), columns.stream().map(Column::heading))
                        .toList(),
                rows);
    }

    private static Double[] missing(int count) {
        return Collections.nCopies(count, Double.NaN).toArray(Double[]::new);
    }

    private static List<Object> row(String name, Stream<Double> values) {
        return Stream.<Object>concat(Stream.of(name), values).toList();
    }
}
