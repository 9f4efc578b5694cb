package viexplorer.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import viexplorer.base.internal.OperatingSystem;
import viexplorer.experiment.SetupFile.FileTrouble;
import viexplorer.experiment.internal.DataSearch;
import viexplorer.io.ArrayReference;

/** Setups whose data has moved, or lies on another computer. */
class MovedDataTest {
    private static final DataSearch WINDOWS = new DataSearch(OperatingSystem.WINDOWS, false, Map.of());

    private Path folder;
    private Path data;
    private Path saved;

    @BeforeEach
    void saveASetupOfEachKindThatHasFiles(@TempDir Path temporary) throws IOException {
        folder = temporary.toRealPath();
        data = Files.createDirectory(folder.resolve("data"));
        saved = folder.resolve("setup.json");
        Path matrix = Files.writeString(data.resolve("A.csv"), "2,0\n0,3\n");
        Path rhs = Files.writeString(data.resolve("b.csv"), "u,v\n1,2\n3,4\n");
        Path problem = Files.writeString(
                data.resolve("mine.problem"), "M = load(\"A.csv\")\nF(x) = M x\nset orthant\nstart ones(2)\n");
        Path photo = data.resolve("photo.png");
        ImageIO.write(new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB), "png", photo.toFile());
        SetupFile.write(
                Workspace.DEFAULT
                        .with(Setups.of("matrix=" + matrix + " | rhs=" + rhs + "#v | radius=1"))
                        .with(Setups.of("problem=" + problem))
                        .with(Setups.of("image=" + photo)),
                saved);
    }

    @Test
    void pointingOutOneFileFindsThoseOfEveryKindBesideIt() throws IOException {
        Path moved = Files.move(data, folder.resolve("moved"));
        SetupFile.Opened lost = SetupFile.read(saved);
        assertThat(lost.troubles()).hasSize(4).allMatch(FileTrouble::missing);
        assertThat(lost.usable().setups().values())
                .allMatch(setup -> setup.files().isEmpty());

        SetupFile.Opened found = SetupFile.read(
                saved, DataSearch.usual().with(lost.troubles().get(0).place(), moved.resolve("A.csv")));
        assertThat(found.troubles()).isEmpty();
        assertThat(found.workspace().setups().values().stream().flatMap(setup -> setup.files().values().stream()))
                .containsExactlyInAnyOrder(
                        new ArrayReference(moved.resolve("A.csv"), ""),
                        new ArrayReference(moved.resolve("b.csv"), "v"),
                        new ArrayReference(moved.resolve("A.csv"), ""),
                        new ArrayReference(moved.resolve("photo.png"), ""));
        found.workspace().setups().values().forEach(setup -> new Problems().build(setup));
    }

    @Test
    void anotherFileInItsPlaceIsSaidToDiffer() throws IOException {
        Files.delete(data.resolve("photo.png"));
        SetupFile.Opened lost = SetupFile.read(saved);
        assertThat(lost.usable().recovery()).isEqualTo(lost.workspace().recovery());
        DataSearch search = DataSearch.usual().with(lost.troubles().get(0).place(), data.resolve("b.csv"));
        assertThat(SetupFile.read(saved, search).sentences()).contains("b.csv", "has changed");
    }

    /** To other systems //tmp/x is a local file, so it can stand for a share. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aShareIsNoDamageAndIsReadOnceTheUserAllowsIt() throws IOException {
        Workspace whole = SetupFile.read(saved).workspace();
        Files.writeString(saved, Files.readString(saved).replace("\"data/b.csv", "\"/" + data + "/b.csv"));
        SetupFile.Opened asked = SetupFile.read(saved, WINDOWS);
        assertThat(asked.troubles()).singleElement().satisfies(trouble -> {
            assertThat(trouble.remote()).isTrue();
            assertThat(trouble.place()).isEqualTo("/" + data + "/b.csv");
        });
        assertThat(asked.workspace().recovery().get(ProblemOptions.RHS).file()).doesNotExist();
        assertThat(SetupFile.read(saved, WINDOWS.onTheNetwork()).workspace()).isEqualTo(whole);
    }

    @ParameterizedTest
    @CsvSource({
        "\\\\server\\share\\a.csv, C:\\work, true",
        "//server/share/a.csv, C:\\work, true",
        "/\\server\\share\\a.csv, C:\\work, true",
        "\\\\?\\UNC\\server\\share\\a.csv, C:\\work, true",
        "//other/share/a.csv, \\\\server\\share\\work, true",
        "//server/share2/a.csv, \\\\server\\share, true",
        "//SERVER/share/data/a.csv, \\\\server\\share\\work, false",
        "D:/data/a.csv, C:\\work, false",
        "../a.csv, \\\\server\\share\\work, false"
    })
    void onlyAnotherShareThanTheSetupsOwnIsAvoided(String path, String home, boolean avoided) {
        assertThat(WINDOWS.avoids(path, home)).isEqualTo(avoided);
        assertThat(new DataSearch(OperatingSystem.MAC, false, Map.of()).avoids(path, home))
                .isFalse();
    }
}
