package viexplorer.problems;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.io.DataTable;
import viexplorer.problems.internal.DesignMatrix;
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

    /** Fits the complete rows, with a column of 0 and 1 for each level of a category but the first. The notes say what was left out. */
    public static Measurements of(DataTable table, String response, List<String> ignored, Scale scale) {
        DesignMatrix design = new DesignMatrix(table, response, ignored);
        List<String> names = design.names();
        Matrix.requireRoom(design.rows(), names.size());
        double[][] columns =
                IntStream.range(0, names.size()).mapToObj(design::column).toArray(double[][]::new);
        Measurements raw =
                Measurements.of(Matrix.ofColumns(columns), design.b(), null, design.notes(scale != Scale.NONE));
        return of(raw, design.response(), names, scale);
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
}
