package viexplorer.pictures;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Workspace;
import viexplorer.figures.Exporter;
import viexplorer.figures.PageSize;
import viexplorer.figures.Style;
import viexplorer.figures.internal.study.CompareCharts;
import viexplorer.studies.internal.Cases;
import viexplorer.studies.internal.CompareChoices;
import viexplorer.studies.internal.CompareResult;
import viexplorer.studies.internal.CompareStudy;
import viexplorer.studies.internal.Cost;

/** The guide's comparison: six methods on hphard at four sizes. */
final class ComparePictures {
    private static final Setup SETUP = Setup.DEFAULT.withTexts(
            Map.of("problem", "hphard", "method", "pc2,ipc2-2,ipc2-2[alpha=0.5],extragradient,tseng,golden"));
    private static final CompareChoices CHOICES = new CompareChoices(Cases.parse("n=10,25,50,100"), 5, Map.of());
    private static final int LARGEST = 3;

    static final Workspace WORKSPACE = CHOICES.shownIn(Workspace.DEFAULT.showing(SETUP));

    private ComparePictures() {}

    static void write(Path assets) {
        CompareResult result = new CompareStudy(CHOICES.plan(SETUP)).run(growing -> {});
        Exporter exporter = new Exporter(new PageSize(960, 660, 160), Style.PAPER);
        exporter.write(
                CompareCharts.curves(result, LARGEST, Cost.EVALUATIONS),
                assets.resolve("compare-curves.png"),
                Optional.of(WORKSPACE));
        exporter.write(
                CompareCharts.profile(result, Cost.EVALUATIONS),
                assets.resolve("compare-profile.png"),
                Optional.of(WORKSPACE));
    }
}
