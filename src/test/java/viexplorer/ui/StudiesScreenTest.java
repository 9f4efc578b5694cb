package viexplorer.ui;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import viexplorer.cli.Commands;
import viexplorer.experiment.Job;
import viexplorer.experiment.Problems;
import viexplorer.experiment.Report;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SetupFile;
import viexplorer.figures.SweepFigure;
import viexplorer.kinds.text.Gallery;
import viexplorer.problems.Point;
import viexplorer.solver.Method;
import viexplorer.studies.Measure;
import viexplorer.studies.ReadyMade;
import viexplorer.studies.Spot;
import viexplorer.studies.SweepResult;
import viexplorer.studies.Sweeps;
import viexplorer.studies.Trial;
import viexplorer.ui.common.FigurePane;

class StudiesScreenTest extends WindowTest {
    @BeforeEach
    void turnToStudies() {
        click("#screen-studies");
    }

    @Test
    void aClickOnACellOpensItsRunAndTheMapStays() {
        runSmallMap();
        Spot spot = new Spot(Method.IPC2_2, 2, 1);
        Trial trial = requireNonNull(figure().result().cell(spot).trials().get(0));
        moveTo(onScreen(spot), Motion.DIRECT);
        assertThat(text("#sweep-reading")).contains("iPC II-2, γ = 1.5, α = 0.3", "iterations: " + trial.iterations());

        clickOn(MouseButton.PRIMARY);
        settle();
        assertThat(read(() -> app.workspace().get().screen())).isEqualTo(viexplorer.experiment.Screen.RECOVERY);
        Report opened = outcome().lane(Method.IPC2_2).report().orElseThrow();
        assertThat(opened.result().iterations()).isEqualTo(trial.iterations());
        assertThat(opened.error()).isEqualTo(trial.error());

        click("#screen-studies");
        assertThat(figure().result().progress().isComplete()).isTrue();
        assertThat(isShown("#sweep-stale")).isFalse();
    }

    @Test
    void theWindowAnswersDuringASweepAndCancellingKeepsWhatIsDone() {
        // Every run goes on to the limit, so the whole sweep would take many minutes.
        act(() -> app.update(state -> state.with(state.recovery().withTexts(Map.of("beta", "1e-7", "tol", "0")))));
        choose("x gamma=0.1:1.9:200 y alpha=0:0.5:200 method ipc2-2 max-iter 1000");
        clickOn("#sweep-run", Motion.DIRECT);
        waitUntil(() -> figure().result().progress().done() >= 9);

        clickOn("#screen-plane", Motion.DIRECT);
        waitUntil(() -> read(() ->
                shell.plane().isIdle() && shell.plane().model().outcome().get().isPresent()));
        clickOn("#screen-studies", Motion.DIRECT);
        assertThat(text("#sweep-status")).contains("of 40000 runs", "left");
        int seen = figure().result().progress().done();

        click("#sweep-run");
        SweepResult kept = figure().result();
        assertThat(kept.progress().done()).isBetween(seen, 39_999);
        assertThat(kept.runs().rows()).hasSize(kept.progress().done());
        assertThat(text("#sweep-status"))
                .startsWith("Cancelled after " + kept.progress().done());
    }

    @Test
    void aCellOfThePlaneOpensFromTheKeyboard() {
        choose("x gamma=0.5:1.5:3 y alpha=0:0.2:2 method pc1,ipc1");
        choose("#studied", "Plane");
        click("#sweep-run");
        act(() -> lookup("#sweep-map").query().requestFocus());
        push(KeyCode.PAGE_DOWN).type(KeyCode.LEFT, 3).type(KeyCode.UP, 2);
        keys(KeyCode.ENTER);
        assertThat(setup().isPlane()).isTrue();
        assertThat(setup().texts())
                .containsEntry("method", "ipc1")
                .containsEntry("gamma", "0.5")
                .containsEntry("alpha", "0.2");
    }

    @Test
    void aMistakeIsExplainedAndStartsNothing() {
        click("#study-sweep");
        enter("#sweep-x-to", "2.5");
        assertThat(text("#sweep-x-mistake")).contains("below 2, not 2.5");
        assertThat(read(() -> lookup("#sweep-run").query().isDisabled())).isTrue();
        keys(KeyCode.ESCAPE);
        assertThat(read(() -> lookup("#sweep-run").query().isDisabled())).isFalse();
        assertThat(text("#sweep-x-to")).isEqualTo("1.9");

        enter("#sweep-x-count", "200");
        enter("#sweep-seeds", "100");
        assertThat(text("#sweep-refusal")).contains("at most 100000");
        assertThat(read(() -> lookup("#sweep-run").query().isDisabled())).isTrue();
    }

    @Test
    void aReadyMadeStudyRunsAtOnceAndAnotherMeasureNeedsNoRun() {
        click("#study-sweep");
        choose("#ready-made", ReadyMade.NOISE.label());
        SweepResult result = figure().result();
        assertThat(result.runs().rows()).hasSize(100);
        choose("#measure", Measure.ITERATIONS.label());
        assertThat(figure().measure()).isEqualTo(Measure.ITERATIONS);
        assertThat(figure().result()).isSameAs(result);
    }

    @Test
    void anExportedMapRedoesItselfEvenAfterTheSettingsHaveChanged() {
        runSmallMap();
        figure().data().write(folder.resolve("window.csv"));
        enter("#sweep-x-count", "5");
        assertThat(isShown("#sweep-stale")).isTrue();
        keys(KeyCode.SHORTCUT, KeyCode.E);
        answers.add(List.of(folder.resolve("map.png")));
        click("#export-save");
        click("#export-close");

        PrintWriter quiet = new PrintWriter(new StringWriter());
        String[] redo = {"sweep", "--setup", folder.resolve("map.png").toString(), "--out", folder.toString()};
        assertThat(Commands.run(redo, any -> {}, quiet, quiet)).isZero();
        assertThat(folder.resolve("sweep.csv")).hasSameTextualContentAs(folder.resolve("window.csv"));

        click("#sweep-restore");
        assertThat(text("#sweep-x-count")).isEqualTo("3");
        assertThat(isShown("#sweep-stale")).isFalse();
    }

    @Test
    void oneButtonRedoesThePaper() {
        enter("#paper-seeds", "1");
        click("#paper-run");
        assertThat(read(() -> lookup("#paper-verdicts .label").queryAllAs(Label.class).stream()
                        .map(Label::getText)
                        .toList()))
                .hasSize(5)
                .contains("Inertia helps: holds", "iPC II-1 is the worst inertial method: does not hold");
        click("#paper-part-figure-1");
        assertThat(chart("#paper-signals").data().header()).hasSize(9);

        Stream.of("paper", "paper-2").forEach(name -> {
            answers.add(List.of(folder));
            click("#paper-save");
            assertThat(folder.resolve(name).resolve("tables.tex")).isNotEmptyFile();
        });
        click("#paper-cap");
        assertThat(isShown("#paper-stale")).isTrue();
    }

    @Test
    void damagedSavedChoicesAreExplainedAndResetMendsThem() {
        act(() -> app.update(state -> state.withStudy(Map.of("show", "sweep", "x", "gamma=1", "paper-seeds", "-1"))));
        assertThat(text("#sweep-refusal")).contains("FROM:TO:COUNT");
        assertThat(text("#paper-refusal")).contains("number of seeds");
        click("#reset-all");
        assertThat(text("#sweep-refusal") + text("#paper-refusal")).isEmpty();
    }

    @Test
    void anOpenedSweepShowsItsResultsWithoutRunning() {
        runSmallMap();
        SweepResult run = figure().result();
        SetupFile.write(read(() -> app.workspace().get()), folder.resolve("saved.json"));
        click("#reset-all");
        assertThat(figure().result().progress().done()).isZero();
        act(() -> shell.open(List.of(folder.resolve("saved.json"))));
        // The seconds are those of the first time.
        assertThat(figure().result().progress()).isEqualTo(run.progress());
        assertThat(figure().result().runs()).isEqualTo(run.runs());
    }

    @Test
    void aComparisonIsSetUpRunAndOpenedAtACell() {
        click("#study-compare");
        choose("#compared", "Problems");
        choose("#compared-problem", Gallery.named("hphard").title());
        choose("#compare-over", "n");
        enter("#compare-values", "4, x");
        assertThat(text("#compare-values-mistake")).contains("not a number");
        enter("#compare-values", "4, 9");
        click("#compare-run");
        assertThat(text("#compare-status")).startsWith("14 runs in");
        click("#compare-chart-profile");
        assertThat(chart("#compare-chart").curveLabels()).hasSize(7);

        TableCell<?, ?> cell =
                read(() -> lookup("#compare-table .table-cell.first-of-group").<TableCell<?, ?>>queryAll().stream()
                        .filter(each -> each.getIndex() == 1
                                && each.getTableColumn()
                                        .getParentColumn()
                                        .getText()
                                        .equals("n = 9"))
                        .findFirst()
                        .orElseThrow());
        String shown = read(cell::getText);
        clickOn(cell, Motion.DIRECT);
        settle();
        Setup opened = read(() -> app.workspace().get().current());
        assertThat(opened.texts()).containsEntry("param", "n=9");
        assertThat(opened.focused().key()).isEqualTo("pc2");
        assertThat(opened.shownVariants()).hasSize(7);
        assertThat(Job.of(opened, opened.focused())
                        .solve(new Problems().build(opened))
                        .iterations())
                .hasToString(shown);
    }

    @Test
    void aMapSavesItsRunsAndItsFigure() throws IOException {
        runSmallMap();
        answers.add(List.of(folder));
        click("#sweep-save");
        assertThat(folder.resolve("sweep").toFile().list())
                .containsOnly("sweep.csv", "sweep.png", "sweep.svg", "sweep.pdf");
        assertThat(Files.readAllLines(folder.resolve("sweep/sweep.csv"))).hasSize(1 + 3 * 3 * 2);
    }

    private void runSmallMap() {
        choose("x gamma=0.5:1.5:3 y alpha=0:0.6:3 method ipc1,ipc2-2");
        click("#sweep-run");
    }

    private void choose(String choices) {
        act(() -> app.update(state -> Sweeps.choices(choices).shownIn(state)));
    }

    private SweepFigure figure() {
        return (SweepFigure) drawn("#sweep-figure").figure();
    }

    private Point2D onScreen(Spot spot) {
        FigurePane.Drawn<?> drawn = drawn("#sweep-figure");
        Point place = figure().placeOf(spot, drawn.width(), drawn.height());
        return read(() -> lookup("#sweep-figure").query().localToScreen(place.x(), place.y()));
    }

    private boolean isShown(String query) {
        return read(() -> lookup(query).query().isVisible());
    }
}
