package viexplorer.studies;

import java.util.Locale;
import viexplorer.base.Numbers;
import viexplorer.solver.Choice;

/** The figures that the tables compare, as the window, Markdown, LaTeX and CSV all give them. */
public enum PaperColumn implements Choice {
    ITERATIONS("Iterations"),
    SHARE("Share of PC I's"),
    OBJECTIVE("Objective"),
    ERROR("Absolute error");

    private final String label;

    PaperColumn(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** Our median with its range. A count is starred if some run did not converge. */
    public String ours(Comparison.Line line) {
        boolean cutShort = this == ITERATIONS && !line.runs().allConverged();
        return spread(line).text(this::format, "–") + (cutShort ? " *" : "");
    }

    public String published(Comparison.Line line) {
        return format(publishedValue(line));
    }

    Spread spread(Comparison.Line line) {
        return switch (this) {
            case ITERATIONS -> line.spread(Trial::iterations);
            case SHARE -> line.share();
            case OBJECTIVE -> line.spread(Trial::objective);
            case ERROR -> line.spread(Trial::error);
        };
    }

    double publishedValue(Comparison.Line line) {
        return switch (this) {
            case ITERATIONS -> line.published().iterations();
            case SHARE -> line.published().share();
            case OBJECTIVE -> line.published().objective();
            case ERROR -> line.published().error();
        };
    }

    static String share(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.2f", value) : Numbers.NONE;
    }

    private String format(double value) {
        return this == SHARE ? share(value) : Numbers.brief(value, this == ITERATIONS ? 7 : 2);
    }
}
