package viexplorer.problems;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
        double[][] columns = new double[names.size()][];
        double[] means = new double[names.size()];
        double[] divisors = new double[names.size()];
        Arrays.fill(divisors, 1);
        for (int j = 0; j < columns.length; j++) {
            columns[j] = table.column(names.get(j)).clone();
            if (scale != Scale.NONE) {
                requireVariation(names.get(j), columns[j]);
                means[j] = centre(columns[j]);
                divisors[j] = Vectors.norm(columns[j]) / (scale == Scale.SD ? Math.sqrt(b.length - 1.0) : 1);
                Vectors.scale(1 / divisors[j], columns[j], columns[j]);
            }
        }
        double responseMean = scale == Scale.NONE ? 0 : centre(b);
        return Measurements.ofTable(
                Matrix.ofColumns(columns),
                b,
                new Regression(response, names, means, divisors, responseMean),
                table.notes());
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

    private static double centre(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        Arrays.setAll(values, i -> values[i] - mean);
        return mean;
    }
}
