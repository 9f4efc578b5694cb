package viexplorer.base.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoticesTest {
    private final Map<String, String> notices =
            Notices.all().stream().collect(Collectors.toMap(Notices.Notice::title, Notices.Notice::text));

    @Test
    void aLibraryHasItsVersionItsOwnNoticesAndTheTextOfItsLicence() {
        assertThat(notices.get("Apache PDFBox"))
                .containsPattern("pdfbox \\d+\\.\\d+")
                .contains("pdfbox: META-INF/NOTICE", "SIL OPEN FONT LICENSE");
        assertThat(notices.get("JFreeChart")).contains("LGPL-2.1-or-later");
        assertThat(notices.get("Licence: LGPL-2.1-or-later")).contains("GNU LESSER GENERAL PUBLIC LICENSE");
        assertThat(notices.get("JLaTeXMath, with its fonts")).contains("special exception", "Knuth_License.txt");
    }

    @Test
    void everyFontInTheResourcesHasItsLicenceShown() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/resources"))) {
            assertThat(files.map(file -> String.valueOf(file.getFileName()))
                            .filter(name -> name.matches(".*\\.[ot]tf")))
                    .isNotEmpty()
                    .allMatch(font -> notices.values().stream()
                            .anyMatch(text -> text.contains(font.replaceAll("[-.].*", "-LICENSE.txt ---"))));
        }
    }

    @Test
    void theBuildIsToldOfAJarThatHasNoNotice() {
        Path stranger = Path.of("lib", "ejml-extras-1.0.jar");
        assertThat(Notices.unlisted(List.of(
                        Path.of("javafx-base-21.0.12-mac-aarch64.jar"), Path.of("reactfx-2.0-M5.jar"), stranger)))
                .containsExactly(stranger);
    }
}
