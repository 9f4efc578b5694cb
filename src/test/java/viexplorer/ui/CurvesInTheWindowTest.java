package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import viexplorer.experiment.Example;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Run;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Workspace;
import viexplorer.solver.Parameter;
import viexplorer.solver.Settings;

class CurvesInTheWindowTest extends WindowTest {
    @Override
    protected Workspace firstWorkspace() {
        Workspace small = super.firstWorkspace();
        return small.with(small.recovery().withTexts(Map.of("method", "pc2,ipc2-2")));
    }

    @Test
    void aFanMovesWithAnotherSliderAndIsPinnedAndUndone() {
        Setup first = setup();
        click("#alpha-compare");
        Setup fanned = setup();
        assertThat(text("#alpha-values")).isEqualTo("0 0.2 0.4 0.6 0.8");
        assertThat(fanned.focused().label()).isEqualTo("iPC II-2, α = 0.8");
        assertThat(chart().curves()).hasSize(6);

        drag("#gamma .thumb").dropBy(30, 0);
        settle();
        double gamma = setup().get(MethodOptions.GAMMA);
        assertThat(gamma).isGreaterThan(1);
        assertThat(used(Settings.GAMMA)).hasSize(6).containsOnly(gamma);
        assertThat(used(Settings.ALPHA).subList(1, 6)).containsExactly(0.0, 0.2, 0.4, 0.6, 0.8);

        click("#pin");
        enter("#gamma-field", "0.5");
        click("#pin");
        assertThat(used(Settings.GAMMA).subList(5, 8)).containsExactly(0.5, gamma, 0.5);
        assertThat(column(0)).contains("Pin 2: iPC II-2, γ = 0.5, α = 0.8");

        IntStream.range(0, 4).forEach(step -> keys(KeyCode.SHORTCUT, KeyCode.Z));
        assertThat(setup()).isEqualTo(fanned);

        enter("#alpha-values", "0.5 7");
        assertThat(text("#alpha-mistake")).contains("at most 1");
        enter("#alpha-values", "0:0.9:4");
        assertThat(used(Settings.ALPHA).subList(1, 5)).containsExactly(0.0, 0.3, 0.6, 0.9);
        click("#alpha-uncompare");
        assertThat(setup()).isEqualTo(first);
    }

    @Test
    void aPinIsMarkedLitRenamedHiddenAndRemoved() {
        click("#pin");
        enter("#noise-field", "0.01");
        assertThat(column(0)).contains("† Pin 1: iPC II-2");
        assertThat(text("#run-messages")).contains("Pinned on another problem, with σ = 0.");

        moveTo("#curve-ipc2-2_2-name");
        assertThat(read(() -> app.litCurve().get())).isEqualTo("ipc2-2#2");
        assertThat(read(() -> lookup("#results .table-row-cell")
                        .match(row -> row.getPseudoClassStates().contains(PseudoClass.getPseudoClass("lit")))
                        .queryAll()))
                .hasSize(1);

        click("#curve-ipc2-2_2-rename");
        enter("#curve-ipc2-2_2-field", "Clean_data");
        assertThat(column(0)).contains("† Clean_data");
        click("#curve-ipc2-2_2-shown");
        assertThat(chart().curves()).hasSize(2);
        assertThat(setup().variants()).hasSize(3);
        click("#curve-ipc2-2_2-remove");
        assertThat(setup().variants()).hasSize(2);
    }

    @Test
    void inThePlaneAnyMethodHasItsSlidersOrIsSkippedAndARefusalDimsThePicture() {
        show(Example.ROTATION
                .setup()
                .withTexts(Map.of("method", "fista,popov", "focus", "popov", "iterations", "12"))
                .without(MethodOptions.BETA, MethodOptions.STEP_RULE));
        assertThat(column(1)).containsExactly("done", "skipped");
        assertThat(text("#run-messages")).contains("FISTA: Skipped.", "gradient");
        // The default is a share of 1/L, and the rotation has L = 1.
        assertThat(Double.parseDouble(text("#own-beta-field"))).isBetween(0.1, 0.58);
        enter("#own-beta-field", "0.2");
        click("#own-beta-compare");
        assertThat(outcome().lanes())
                .hasSize(5)
                .allSatisfy(lane ->
                        assertThat(lane.run().orElseThrow().iterations()).isEqualTo(12));
        assertThat(text("#own-beta-values")).contains("0.2");
        assertThat(opacity("#plane")).isEqualTo(1);

        act(() -> shell.plane().model().edit(setup -> setup.withText(MethodOptions.VARIANTS, "fista")));
        assertThat(text("#refusal")).contains("gradient");
        assertThat(opacity("#plane")).isLessThan(0.5);

        act(() -> shell.plane()
                .model()
                .edit(setup -> setup.withTexts(Map.of("method", "pc2[gamma=1.5]", "mode", "step", "k", "50"))));
        assertThat(opacity("#plane")).isEqualTo(1);
        assertThat(text("#timeline-place")).isEqualTo("k = 11 → 12 of 12");
    }

    @Test
    void noCellIsCutAtAnySizeOrAfterPresenting() {
        show(setup().withTexts(Map.of("method", "pc1[max-iter=3],ipc2-2[alpha=0:0.9:4]")));
        waitUntil(() -> outcome().runs().stream().allMatch(Run::isTimed));
        for (double width : List.of(1000.0, 1280.0)) {
            act(() -> app.presenting().set(true));
            act(() -> app.presenting().set(false));
            act(() -> stage.setWidth(width));
            assertThat(read(() -> lookup("#results .text").queryAllAs(Text.class).stream()
                            .map(Text::getText)
                            .toList()))
                    .contains("iteration limit")
                    .noneMatch(shown -> shown != null && shown.endsWith("..."));
        }
    }

    private List<Double> used(Parameter parameter) {
        return outcome().lanes().stream()
                .map(lane -> lane.job().settings().get(parameter))
                .toList();
    }

    private double opacity(String query) {
        return read(() -> lookup(query).query().getOpacity());
    }

    private List<String> column(int place) {
        return read(() -> {
            TableView<Object> table = lookup("#results").queryTableView();
            return table.getItems().stream()
                    .map(row -> String.valueOf(table.getColumns().get(place).getCellData(row)))
                    .toList();
        });
    }
}
