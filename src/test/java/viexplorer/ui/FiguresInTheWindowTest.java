package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import viexplorer.experiment.FigureOptions;
import viexplorer.experiment.Setups;
import viexplorer.experiment.ViewOptions;

class FiguresInTheWindowTest extends WindowTest {
    private static final String TWO = Setups.SMALL + " | method=pc2,ipc2-2";

    @Test
    void theSignalsGridZoomsPansReadsLightsAndResets() {
        show(Setups.of(TWO + " | layout=grid"));
        double whole = chart("#signal").view().width();
        moveTo(point("#signal").atPosition(0.8, 0.7)).scroll(3, VerticalDirection.DOWN);
        settle();
        assertThat(chart("#signal").view().width()).isNotEqualTo(whole);
        assertThat(text("#signal-reading")).contains("iPC II-2", "entry ", "recovered: ");
        assertThat(read(() -> app.litCurve().get())).isEqualTo("ipc2-2");

        double left = chart("#signal").view().left();
        drag(point("#signal").atPosition(0.3, 0.4)).dropBy(-40, 0);
        settle();
        assertThat(chart("#signal").view().left()).isGreaterThan(left);
        assertThat(setup().get(ViewOptions.SIGNAL_ZOOM))
                .isEqualTo(chart("#signal").view());
        click("#signal-fit");
        assertThat(chart("#signal").view().width()).isEqualTo(whole);
        assertThat(read(() -> app.litCurve().get())).isEmpty();
    }

    @Test
    void theExportDialogFormatsAFigureAndTheSetupKeepsIt() throws IOException {
        show(Setups.of(TWO));
        keys(KeyCode.SHORTCUT, KeyCode.E);
        choose("#export-which", "Convergence");
        choose("#export-preset", "Journal column");
        choose("#export-format", "SVG");
        click("#export-part-text");
        enter("#export-title", "R&D");
        enter("#export-font-size", "99");
        assertThat(text("#export-message")).contains("at most 72");
        enter("#export-font-size", "8");
        assertThat(text("#export-printed")).contains("89 × 66 mm", "8 pt");
        click("#export-part-curves");
        choose("#export-curve", "iPC II-2");
        enter("#export-curve-name", "Ours");
        choose("#export-curve-marker", "square");
        answers.add(List.of(folder.resolve("f.svg")));
        click("#export-save");

        assertThat(Files.readString(folder.resolve("f.svg"))).contains(">R&amp;D<", ">Ours<", ">PC II<");
        assertThat(setup().keeping(FigureOptions.ALL::contains).texts())
                .isEqualTo(Map.of(
                        "title",
                        "@convergence: R&D",
                        "font-size",
                        "@convergence: 8",
                        "page-size",
                        "@convergence: 89mm 66mm",
                        "curve-name",
                        "@ipc2-2: Ours",
                        "curve-marker",
                        "@ipc2-2: square"));
        click("#export-curve-reset");
        assertThat(setup().isSet(FigureOptions.CURVE_NAME)).isFalse();
    }
}
