package viexplorer.figures.internal.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import viexplorer.experiment.Workspace;
import viexplorer.figures.Exporter;
import viexplorer.figures.Format;
import viexplorer.solver.Choice;
import viexplorer.studies.internal.ComparePlan;
import viexplorer.studies.internal.CompareResult;
import viexplorer.studies.internal.CompareTable;
import viexplorer.studies.internal.CompareWriter;
import viexplorer.studies.internal.Cost;

/** The folder that a comparison writes into. It is made, and its files are checked, before any work. */
public final class CompareFolder {
    private static final String STUDY = "compare";
    private static final List<Format> FORMATS = List.of(Format.PNG, Format.SVG, Format.PDF, Format.TEX);
    private static final List<String> TABLES = List.of("runs.csv", "table.csv", "table.md", "table.tex");
    private static final Pattern FIGURE = Pattern.compile("(curves(-[1-9]\\d?)?|profile)-("
            + Choice.ids(List.of(Cost.values()), "|") + ")\\.(" + Choice.ids(FORMATS, "|") + ")");

    private final Path folder;
    private final FileSet set;

    public CompareFolder(Path folder) {
        this.folder = folder;
        set = new FileSet(
                folder,
                TABLES,
                file -> file.endsWith(StudyFiles.partialNote(STUDY))
                        || FIGURE.matcher(String.valueOf(file.getFileName())).matches());
    }

    /** The files that writing replaces or removes. */
    public List<Path> existing() {
        return set.existing();
    }

    /** The stem of the files of a case's curves. Cases are counted from 1 there. */
    public static String curvesOf(ComparePlan plan, int place, Cost cost) {
        return "curves-" + (plan.cases().count() == 1 ? "" : (place + 1) + "-") + cost.id();
    }

    public static String profileOf(Cost cost) {
        return "profile-" + cost.id();
    }

    /** Writes the tables, and each figure that has something to show. Returns a sentence on what was written. */
    public String write(CompareResult result, Exporter exporter, Workspace workspace) {
        CompareWriter writer = new CompareWriter(new CompareTable(result));
        StudyFiles files = new StudyFiles(STUDY, result.progress());
        files.sheet(TABLES.get(0), result.runs());
        files.sheet(TABLES.get(1), writer.sheet());
        files.text(TABLES.get(2), writer.markdown());
        files.text(TABLES.get(3), writer.latex());
        Map<String, StudyChart> charts = new LinkedHashMap<>();
        for (Cost cost : Cost.values()) {
            writer.table()
                    .places()
                    .forEach(place -> charts.put(
                            curvesOf(result.plan(), place, cost), CompareCharts.curves(result, place, cost)));
            charts.put(profileOf(cost), CompareCharts.profile(result, cost));
        }
        charts.values().removeIf(chart -> chart.lines().curves().isEmpty());
        charts.forEach((stem, chart) -> files.picture(stem, FORMATS, chart, exporter, workspace));
        files.writeInto(set);
        return "Wrote " + String.join(", ", TABLES) + " and " + charts.size()
                + " figures, each as PNG, SVG, PDF and TeX, into " + folder + ".";
    }
}
