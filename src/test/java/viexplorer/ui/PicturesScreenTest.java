package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javafx.geometry.Point2D;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseButton;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.Workspace;
import viexplorer.io.Sheet;
import viexplorer.kinds.image.ImageOptions;
import viexplorer.kinds.image.internal.figure.ImageFigure;
import viexplorer.kinds.image.internal.figure.Viewport;
import viexplorer.problems.Region;
import viexplorer.solver.Vectors;

class PicturesScreenTest extends WindowTest {
    private static final String FIGURE = "#picture-figure";

    @Override
    protected Workspace firstWorkspace() {
        return super.firstWorkspace()
                .with(Setup.DEFAULT.withTexts(Map.of("image", "scene", "size", "32", "blur", "1", "iterations", "40")));
    }

    @Test
    void slidersAndTheTimelineChangeThePicturesAndTheyZoomTogether() {
        click("#screen-pictures");
        assertThat(figure().data().header()).contains("Original", "Blurred", "iPC II-2", "FISTA, β = 1");
        assertThat(text("#cost")).containsPattern("under the best: \\d+ for FISTA");
        double atTheEnd = error("iPC II-2");
        act(() -> lookup("#blur").queryAs(Slider.class).setValue(3));
        assertThat(error("iPC II-2")).isGreaterThan(atTheEnd);
        choose("#operator", "Missing pixels");
        enter("#measured-field", "0.8");
        assertThat(setup().isSet(ImageOptions.BLUR)).isFalse();
        assertThat(error("iPC II-2")).isLessThan(error("Measured pixels"));
        act(() -> app.open(app.workspace().get().current().with(ViewOptions.K, 0.0)));
        assertThat(error("iPC II-2")).isCloseTo(error("Measured pixels"), within(1e-9));

        click("#pictures-wipe");
        dragBy(100);
        assertThat(setup().get(ImageOptions.WIPE)).isBetween(0.6, 0.8);
        choose("#against", "PC II");
        assertThat(figure().data().header()).containsExactly("row", "column", "PC II", "iPC II-2");
        click("#pictures-zoom");
        assertThat(figure().view()).isEqualTo(new Region(0.25, 0.75, 0.25, 0.75));
        dragBy(-400);
        assertThat(figure().view()).isEqualTo(new Region(0.5, 1, 0.25, 0.75));
        click("#pictures-error");
        assertThat(figure().data().header()).contains("absolute error of PC II");
        click("#pictures-fit");
        assertThat(figure().view()).isEqualTo(Viewport.WHOLE);
    }

    @Test
    void aPhotographOpensAsAProblemAndASavedPictureAsItsSetup() throws IOException {
        BufferedImage photograph = new BufferedImage(64, 48, BufferedImage.TYPE_INT_RGB);
        photograph.setRGB(0, 0, 64, 48, new Random(1).ints(64 * 48).toArray(), 0, 64);
        Path file = folder.resolve("Holiday.JPG");
        ImageIO.write(photograph, "jpeg", file.toFile());
        act(() -> shell.open(List.of(file)));
        assertThat(read(() -> app.workspace().get().screen())).isEqualTo(Screen.PICTURES);
        assertThat(text("#data-notes"))
                .contains("Holiday.JPG was converted from colour to grey and shrunk from 64×48 to 32×24.");
        Setup opened = setup();

        Path damaged = Files.write(folder.resolve("damaged.jpg"), Arrays.copyOf(Files.readAllBytes(file), 300));
        answers.add(List.of(damaged));
        choose("#image", "Your own picture…");
        assertThat(text("#notice")).endsWith("damaged.jpg is damaged: it ends too early.");
        assertThat(setup()).isEqualTo(opened);
        act(() -> app.notice().set(""));

        Path saved = folder.resolve("recovered.png");
        answers.add(List.of(saved));
        click("#save-picture");
        assertThat(ImageIO.read(saved.toFile()).getHeight()).isEqualTo(24);
        choose("#image", "Head phantom");
        assertThat(figure().data().rows()).hasSize(32 * 32);
        act(() -> shell.open(List.of(saved)));
        assertThat(setup()).isEqualTo(opened);
    }

    private ImageFigure figure() {
        return (ImageFigure) drawn(FIGURE).figure();
    }

    /** How far one of the pictures on the screen is from the original. */
    private double error(String name) {
        Sheet data = figure().data();
        int column = data.header().indexOf(name);
        int original = data.header().indexOf("Original");
        return Vectors.norm(data.rows().stream()
                .mapToDouble(row -> (Double) row.get(column) - (Double) row.get(original))
                .toArray());
    }

    private void dragBy(double across) {
        Point2D middle = point(FIGURE).query();
        moveTo(middle, Motion.DIRECT)
                .press(MouseButton.PRIMARY)
                .moveTo(middle.add(across, 0), Motion.DIRECT)
                .release(MouseButton.PRIMARY);
        settle();
    }
}
