package viexplorer.pictures;

import java.awt.image.BufferedImage;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import org.fxmisc.richtext.CodeArea;
import viexplorer.bench.DrivenWindow;
import viexplorer.cli.Commands;
import viexplorer.experiment.Example;
import viexplorer.experiment.Run;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Exporter;
import viexplorer.figures.PageSize;
import viexplorer.studies.StudyKind;
import viexplorer.ui.common.Images;
import viexplorer.ui.internal.Editing;

/** Writes the screenshots from the real window, the animations through the export command, and the icons. */
public final class Pictures {
    private static final Path ASSETS = Path.of("assets");

    private Pictures() {}

    public static void main(String[] args) {
        // JavaFX's thread would keep Java alive after a failure.
        Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> {
            error.printStackTrace();
            System.exit(1);
        });
        Icons.write(ASSETS.resolve("icon"));
        ComparePictures.write(ASSETS);
        animate("step.gif", "--example disc --figure step --width 820 --height 470");
        animate("picture.gif", "--image scene --method ipc2-2 --iterations 150 --width 792 --height 298");

        DrivenWindow window = DrivenWindow.open(1280, 720);
        shoot(window, "recovery", () -> window.app.open(Setup.DEFAULT));
        window.act(() -> window.find("#alpha-compare", Button.class).fire());
        shoot(window, "fan", () -> window.find("#alpha-alone", Hyperlink.class).fire());
        shoot(
                window,
                "step-by-step",
                () -> window.app.open(Example.DISC.setup().withTexts(Map.of("mode", "step", "k", "0", "part", "8"))));
        shoot(window, "theory", () -> window.app.open(Example.PERTURBED.setup().with(ViewOptions.THEORY, true)));
        shoot(window, "problems", () -> window.app.update(state -> state.on(Screen.PROBLEMS)));
        shoot(
                window,
                "obstacle",
                () -> window.find("#problem-obstacle", Button.class).fire());
        window.act(
                () -> window.app.update(state -> state.on(Screen.STUDIES).withStudy(StudyKind.SWEEP.over(Map.of()))));
        shoot(window, "studies", () -> window.find("#sweep-run", Button.class).fire());
        window.act(() -> window.app.update(state -> ComparePictures.WORKSPACE));
        shoot(window, "compare", () -> window.find("#compare-run", Button.class).fire());
        window.act(() -> window.app.dark().set(true));
        window.act(() -> window.app.update(state -> state.on(Screen.LESSONS)));
        window.act(() -> window.find("#lesson-3", Button.class).fire());
        shoot(window, "lesson", () -> window.find("#lesson-next", Button.class).fire());
        window.act(window.shell::close);
        editor(DrivenWindow.open(1280, 720));
        System.exit(0);
    }

    private static void editor(DrivenWindow window) {
        window.act(() -> window.app.dark().set(true));
        window.act(() -> window.app.askEditor(Editing::newMethod));
        shoot(window, "editor", () -> window.find("#code", CodeArea.class).replaceText("""
                # Relaxed inertial Tseng
                param alpha = 0.1 in 0..1
                param theta = 0.9 in 0..1
                param beta = 0.7/L in 0..1/L
                w = x + alpha (x - x_prev)
                y = P(w - beta F(w))
                x = (1 - theta) w + theta (y - beta (F(y) - F(w)))"""));
    }

    private static void animate(String name, String options) {
        PrintWriter console = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        String[] command = ("export " + options + " --out " + ASSETS.resolve(name)).split(" ", -1);
        int exit = Commands.run(command, file -> {}, console, console);
        if (exit != 0) {
            System.exit(exit);
        }
    }

    private static void shoot(DrivenWindow window, String name, Runnable scene) {
        window.act(scene);
        DrivenWindow.waitUntil(() -> Stream.of(window.app.workspace().get().current())
                .flatMap(setup -> window.shell.experimentOn(Screen.of(setup)).stream())
                .allMatch(page -> !page.playback().playing().get()
                        && page.model().outcome().get().stream()
                                .flatMap(outcome -> outcome.runs().stream())
                                .allMatch(Run::isTimed)));
        window.act(() -> {});
        BufferedImage picture =
                DrivenWindow.read(() -> Images.fromFx(window.stage.getScene().snapshot(null)));
        Exporter.writePng(
                picture,
                PageSize.SCREEN_DPI,
                ASSETS.resolve(name + ".png"),
                Optional.of(DrivenWindow.read(() -> window.app.workspace().get())));
    }
}
