package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Slider;
import javafx.scene.image.ImageView;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.kinds.text.Gallery;
import viexplorer.kinds.text.ProblemText;
import viexplorer.kinds.text.TextKind;
import viexplorer.solver.Parameter;

class ProblemsScreenTest extends WindowTest {
    @Test
    void everyCardHasAPictureAndOpensSolvedWithASliderThatMovesIt() {
        click("#screen-problems");
        assertThat(read(() -> lookup(".problem-card .image-view").queryAllAs(ImageView.class).stream()
                        .filter(picture -> picture.getImage() != null)
                        .count()))
                .isEqualTo(13);
        // The curves stay from problem to problem, and one is quick.
        show(Setup.DEFAULT.withTexts(Map.of("problem", "bump", "method", "ipc2-2")));

        for (ProblemText text : Gallery.all()) {
            act(() -> lookup("#all-problems").queryButton().fire());
            clickOn("#problem-" + text.name(), Motion.DIRECT);
            settle();
            Outcome before = outcome();
            assertThat(before.setup().get(TextKind.TEXT)).isEqualTo(text);
            assertThat(before.focused().status()).as(text.name()).isEqualTo("converged");
            List<?> drawn = drawn("#answer").figure().data().rows();

            Parameter first = before.setup().parameters().get(0);
            act(() -> {
                Slider slider = lookup("#param-" + first.id()).queryAs(Slider.class);
                slider.setValue(slider.getMin() + 0.03 * (slider.getMax() - slider.getMin()));
            });
            assertThat(outcome().setup().value(first)).as(text.name()).isNotEqualTo(first.standard());
            assertThat(drawn("#answer").figure().data().rows()).as(text.name()).isNotEqualTo(drawn);
        }
    }

    @Test
    void aFailureOutsideCOffersToKeepInside() {
        show(Setup.DEFAULT.withTexts(Map.of("problem", "cournot", "method", "ipc2-2", "alpha", "0.8")));
        enter("#param-scale-field", "300");
        assertThat(outcome().focused().status()).isEqualTo("failed");

        click("#offer-keep-inside");
        assertThat(outcome().focused().status()).isEqualTo("converged");
        assertThat(text("#field-facts")).contains("5 unknowns", "no proof");
    }

    @Test
    void aMatrixAndAVectorBecomeAProblemThatCanBeSavedElsewhereAndOpened() throws IOException {
        Path m = Files.writeString(folder.resolve("M.csv"), "2,1\n1,2\n");
        Path q = Files.writeString(folder.resolve("q.csv"), "-4\n1\n");
        act(() -> shell.open(List.of(m, q)));
        choose("#import-set", "box(0, 1)");
        act(() -> lookup("#import-open").queryButton().fire());
        assertThat(answer()).containsExactly(new double[] {1, 0}, within(1e-5));

        Path saved = Files.createDirectory(folder.resolve("texts")).resolve("mine.problem");
        answers.add(List.of(saved));
        act(() -> lookup("#save-problem").queryButton().fire());
        Files.writeString(saved, Files.readString(saved).replace("box(0, 1)", "orthant"));
        act(() -> shell.open(List.of(saved)));
        assertThat(setup().get(TextKind.TEXT).name()).isEqualTo("mine.problem");
        assertThat(answer()).containsExactly(new double[] {2, 0}, within(1e-5));
    }

    @Test
    void aPayoffTableBecomesItsGame() throws IOException {
        Path table = Files.writeString(folder.resolve("pennies.csv"), ",heads,tails\nheads,2,-1\ntails,-1,1\n");
        act(() -> shell.open(List.of(table)));
        choose("#import-use", "the payoffs of a game");
        act(() -> lookup("#import-open").queryButton().fire());

        assertThat(answer()).containsExactly(new double[] {0.4, 0.6, 0.4, 0.6}, within(1e-5));
        assertThat(drawn("#answer").figure().data().rows().toString()).contains("tails");
    }

    @Test
    void aFreeLetterInThePlaneGetsASliderUntilItGoes() {
        show(Setup.DEFAULT.withTexts(Map.of("field", "x - 1; y", "method", "pc2")));
        enter("#f1", "a x - 1");
        enter("#param-a-field", "4");
        assertThat(answer()).containsExactly(new double[] {0.25, 0}, within(1e-5));

        enter("#f1", "x - 2");
        assertThat(answer()).containsExactly(new double[] {2, 0}, within(1e-5));
        assertThat(read(() -> lookup("#param-a").tryQuery())).isEmpty();
    }

    private double[] answer() {
        return outcome().focus().orElseThrow().latest();
    }
}
