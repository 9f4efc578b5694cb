package viexplorer.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import viexplorer.base.internal.OperatingSystem;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.Setups;
import viexplorer.experiment.Workspace;
import viexplorer.ui.WindowTest;

/** The window among its surroundings: other systems, sharper screens, and files that have moved. */
class DesktopTest extends WindowTest {
    private final MacDesktop mac = new MacDesktop(OperatingSystem.MAC);

    @Override
    protected Workspace firstWorkspace() {
        return Workspace.DEFAULT.showing(Setups.of("example=disc"));
    }

    @Test
    void onAMacTheMenusLeaveTheWindowAndFinderOpensFiles() {
        MenuBar bar = lookup(".menu-bar").query();
        act(() -> mac.place(bar));
        List<MenuItem> file = bar.getMenus().get(0).getItems();
        assertThat(bar.isUseSystemMenuBar()).isTrue();
        assertThat(file).noneMatch(item -> "quit".equals(item.getId())).last().isNotInstanceOf(SeparatorMenuItem.class);

        Path saved = folder.resolve("s.json");
        Setup small = Setups.of(Setups.SMALL);
        SetupFile.write(Workspace.DEFAULT.showing(small), saved);
        act(() -> {
            Application glass = Application.GetApplication();
            Application.EventHandler before = glass.getEventHandler();
            mac.onFilesOpened(shell::open);
            glass.getEventHandler().handleOpenFilesAction(glass, 0, new String[] {saved.toString()});
            glass.setEventHandler(before);
        });
        assertThat(setup()).isEqualTo(small);
    }

    @Test
    void aSharperScreenGetsSharperFiguresAndExports() throws IOException {
        double before = drawn("#plane").image().getWidth();
        act(() -> {
            stage.setRenderScaleX(2);
            stage.setRenderScaleY(2);
        });
        assertThat(drawn("#plane").image().getWidth()).isBetween(2 * before - 2, 2 * before + 2);
        answers.add(List.of(folder.resolve("window.png")));
        click("#export");
        click("#export-window");
        assertThat(ImageIO.read(folder.resolve("window.png").toFile()))
                .extracting(picture -> picture.getWidth(), picture -> picture.getHeight())
                .containsExactly(2560, 1440);
    }

    @Test
    void aSetupWhoseDataHasMovedOpensOnceItIsLocated() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "u,v,y\n1,5,2\n2,3,4\n4,4,9\n");
        Path saved = folder.resolve("s.json");
        SetupFile.write(Workspace.DEFAULT.showing(Setups.of("table=" + table + " | response=y")), saved);
        Path moved = Files.move(table, folder.resolve("renamed.csv"));
        Setup before = setup();
        act(() -> shell.open(List.of(saved)));
        assertThat(text("#locate-trouble")).contains("t.csv", "is missing");
        click("#locate");
        assertThat(setup()).as("after the chooser was cancelled").isEqualTo(before);

        answers.add(List.of(moved));
        click("#locate");
        assertThat(setup().get(ProblemOptions.TABLE).file()).isEqualTo(moved);
        assertThat(lookup("#locate").tryQuery()).isEmpty();
        assertThat(text("#notice")).isEmpty();
    }

    @Test
    void aboutShowsEachLicence() {
        click("#menu-help");
        click("#about");
        ListView<String> libraries = lookup("#about-libraries").query();
        act(() -> libraries.getSelectionModel().select("Inter (font)"));
        assertThat(text("#about-notice")).contains("SIL OPEN FONT LICENSE");
        click("#about-libraries");
        keys(KeyCode.ESCAPE);
        assertThat(lookup("#about-notice").tryQuery()).isEmpty();
    }
}
