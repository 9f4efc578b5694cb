package viexplorer.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import viexplorer.io.Sheet;
import viexplorer.solver.Method;

@Tag("slow")
class PaperStudyTest {
    private static final List<Published> CHEAPEST = Published.ALL.stream()
            .filter(line -> line.setting().sparsity() == 20)
            .toList();

    private static final PaperStudy ONE_SEED = new PaperStudy(1, false);
    private static final Comparison OURS = ONE_SEED.run(CHEAPEST, growing -> {});

    @Test
    void aLineEqualsTheSingleRunAtItsTolerance() {
        assertThat(OURS.lines())
                .filteredOn(line -> line.published().method().update() == Method.Update.CORRECTION_II)
                .hasSize(6)
                .allSatisfy(line ->
                        assertThat(line.runs().trials().values()).containsExactly(Sweeps.alone(OURS.setupOf(line))));
    }

    @Test
    void theSharesAreThePublishedOnesButForIpc11() {
        assertThat(OURS.largestShareGap()).isLessThan(0.06);
        assertThat(OURS.verdicts()).extracting(Verdict::holds).containsExactly(true, true, true, false, false);
        assertThat(OURS.verdicts())
                .filteredOn(verdict -> !verdict.holds())
                .allMatch(verdict -> verdict.evidence().contains("holds without iPC I-1"));
    }

    @Test
    void thePublishedTablesPassEveryRule() {
        assertThat(Published.ALL).hasSize(84);
        Map<Method, Double> published =
                Comparison.empty(ONE_SEED).meanShares(line -> line.published().share());
        assertThat(Conclusion.values())
                .allMatch(conclusion -> conclusion.judge(published, published).holds());
    }

    @Test
    void withTheCapAsPrintedInertiaDoesNotHelp() {
        Comparison capped = new PaperStudy(1, true).run(CHEAPEST, growing -> {});
        assertThat(capped.verdicts()).extracting(Verdict::holds).startsWith(true, false);
    }

    @Test
    void nothingIsJudgedBeforeItIsRun() {
        Comparison empty = Comparison.empty(ONE_SEED);
        assertThat(empty.verdicts()).isEmpty();
        assertThat(new PaperTables(empty).markdown()).contains("| 20 | PC I | – | 841 | – | 1.00 |");
    }

    @Test
    void everyFormatHasOurFigureBesideThePublishedOne() {
        PaperTables tables = new PaperTables(OURS);
        String count =
                PaperColumn.ITERATIONS.ours(OURS.lines(1, PaperStudy.TIGHT).get(0));
        assertThat(tables.markdown()).contains("| 20 | PC I | " + count + " | 841 |");
        assertThat(tables.latex())
                .contains("20 & PC I & " + count + " & 841 &", "\\toprule")
                .matches("\\p{ASCII}*");
        Sheet sheet = tables.sheet();
        assertThat(sheet.rows().get(1).get(sheet.header().indexOf("iterations_median")))
                .isEqualTo(Double.valueOf(count));
        assertThat(sheet.rows().get(1).get(sheet.header().indexOf("iterations_published")))
                .isEqualTo(841.0);
    }
}
