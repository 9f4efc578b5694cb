package viexplorer.io.internal.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What people compute under a column, and the words that they label it with. */
enum Statistic {
    SUM(
            "sums",
            "(.* )?(sub-?)?totals?( .*)?|sums?|summe|(ins)?gesamt|zwischensumme|somme|suma|totale|totaal|σ|∑|合计|合計|итого"),
    MEAN("means", "means?|averages?|avg|overall|mittel(wert)?|durchschnitt|moyenne|m[eé]dia|promedio|平均"),
    SD("standard deviations", "s ?d|std|std? ?dev|standard deviation|standardabweichung|stabw|écart[- ]type"),
    VARIANCE("variances", "var|variance|varianz"),
    STANDARD_ERROR("standard errors", "sem?|std ?err(or)?|standard error"),
    MEDIAN("medians", "median|50 ?%|q2"),
    LOWER_QUARTILE("lower quartiles", "25 ?%|q1"),
    UPPER_QUARTILE("upper quartiles", "75 ?%|q3"),
    MINIMUM("minima", "min|minimum"),
    MAXIMUM("maxima", "max|maximum"),
    COUNT("counts", "n|count|anzahl");

    private final String plural;
    private final Pattern labels;

    Statistic(String plural, String labels) {
        this.plural = plural;
        this.labels = Pattern.compile(labels);
    }

    static Optional<Statistic> labelled(String cell) {
        String label =
                cell.toLowerCase(Locale.ROOT).replaceAll("[.:=]|[(±].*", "").strip();
        return Stream.of(values())
                .filter(statistic -> statistic.labels.matcher(label).matches())
                .findFirst();
    }

    String plural() {
        return plural;
    }

    /** The values that it may have: a spread is taken with n − 1 or with n. */
    DoubleStream of(double[] values) {
        int n = values.length;
        return switch (this) {
            case SUM -> DoubleStream.of(Arrays.stream(values).sum());
            case MEAN -> SUM.of(values).map(sum -> sum / n);
            case SD -> VARIANCE.of(values).map(Math::sqrt);
            case VARIANCE -> {
                double mean = MEAN.of(values).sum();
                double squares = Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum();
                yield DoubleStream.of(squares / (n - 1), squares / n);
            }
            case STANDARD_ERROR -> SD.of(values).map(sd -> sd / Math.sqrt(n));
            case MEDIAN -> quantile(values, 0.5);
            case LOWER_QUARTILE -> quantile(values, 0.25);
            case UPPER_QUARTILE -> quantile(values, 0.75);
            case MINIMUM -> Arrays.stream(values).min().stream();
            case MAXIMUM -> Arrays.stream(values).max().stream();
            case COUNT -> DoubleStream.of(n);
        };
    }

    private static DoubleStream quantile(double[] values, double share) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double at = share * (sorted.length - 1);
        double below = sorted[(int) at];
        return DoubleStream.of(below + (at % 1) * (sorted[(int) Math.ceil(at)] - below));
    }
}
