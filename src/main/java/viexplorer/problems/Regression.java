package viexplorer.problems;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.io.DataTable;
import viexplorer.solver.Choice;
import viexplorer.solver.Vectors;

/** A table read as a regression: the predictors' names, and the way back from scaled units to the user's. */
public final class Regression {
    private final String response;
    private final List<String> names;
    private final double[] means;
    private final double[] divisors;
    private final double responseMean;

    /** What is done to each predictor. All but {@code NONE} also centre the predictors and the response. */
    public enum Scale implements Choice {
        SD,
        NORM,
        NONE
    }

    private Regression(String response, List<String> names, double[] means, double[] divisors, double responseMean) {
        this.response = response;
        this.names = names;
        this.means = means;
        this.divisors = divisors;
        this.responseMean = responseMean;
    }

    public static Measurements of(DataTable table, String response, List<String> ignored, Scale scale) {
        double[] b = table.column(response).clone();
        for (String name : ignored) {
            if (!table.names().contains(name)) {
                throw new BadInputException(
                        "The table has no column named " + BadInputException.quote(name) + " to ignore.");
            }
        }
        List<String> names = table.names().stream()
                .filter(name -> !name.equals(response) && !ignored.contains(name))
                .toList();
        if (names.isEmpty()) {
            throw new BadInputException("No column is left to predict " + BadInputException.quote(response) + " from.");
        }
        if (scale != Scale.NONE) {
            names.forEach(name -> requireVariation(name, table.column(name)));
        }
        double[][] columns = names.stream().map(table::column).toArray(double[][]::new);
        return of(Measurements.of(Matrix.ofColumns(columns), b, null, table.notes()), response, names, scale);
    }

    /** Arrays as a regression of b on the columns x1, x2, …. Without a scale they stay as they are. */
    public static Measurements of(Measurements arrays, Scale scale) {
        if (scale == Scale.NONE) {
            return arrays;
        }
        List<String> names = IntStream.rangeClosed(1, arrays.a().columns())
                .mapToObj(j -> "x" + j)
                .toList();
        return of(arrays, "b", names, scale);
    }

    private static Measurements of(Measurements raw, String response, List<String> names, Scale scale) {
        Standardised scaled = Standardised.of(raw.a(), raw.b(), scale);
        double[] truth = raw.truth()
                .map(x -> IntStream.range(0, x.length)
                        .mapToDouble(j -> x[j] * scaled.divisors()[j])
                        .toArray())
                .orElse(null);
        List<String> notes = Stream.concat(
                        raw.notes().stream(),
                        raw
                                .truth()
                                .map(any -> "The truth is scaled with the columns, so errors are in the scaled units.")
                                .stream())
                .toList();
        return Measurements.ofRegression(
                scaled.a(),
                scaled.b(),
                truth,
                new Regression(response, names, scaled.means(), scaled.divisors(), scaled.responseMean()),
                notes);
    }

    public String response() {
        return response;
    }

    public List<String> names() {
        return names;
    }

    /** The coefficients in the user's units. */
    public double[] coefficients(double[] x) {
        return IntStream.range(0, x.length).mapToDouble(j -> x[j] / divisors[j]).toArray();
    }

    public double intercept(double[] x) {
        return responseMean - Vectors.dot(coefficients(x), means);
    }

    private static void requireVariation(String name, double[] column) {
        if (Arrays.stream(column).allMatch(value -> value == column[0])) {
            throw new BadInputException(
                    "The column " + BadInputException.quote(name) + " is constant and cannot be scaled: ignore it.");
        }
    }
}
