package viexplorer.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JarPlatformTest {
    private final ClassLoader own = getClass().getClassLoader();

    @Test
    void theRealLibrarySuitsThisMachineAndNoOther() {
        assertThat(JarPlatform.objection(own, System.getProperty("os.name"), System.getProperty("os.arch")))
                .isEmpty();
        assertThat(JarPlatform.objection(own, "FreeBSD", "amd64").orElseThrow())
                .contains("FreeBSD on amd64, for which there is no jar");
        assertThat(JarPlatform.objection(own, "Windows 11", "aarch64").orElseThrow())
                .contains("run vi-explorer-windows-x64.jar with a Java for x86-64");
    }

    @ParameterizedTest
    @CsvSource({
        "libglass.dylib, cffaedfe0c000001, Mac OS X, aarch64, ''",
        "libglass.dylib, cffaedfe0c000001, Mac OS X, x86_64, 'only on macOS on Arm, but this Java is for macOS on Intel: take vi-explorer-macos-x64.jar'",
        "libglass.dylib, cffaedfe07000001, Mac OS X, aarch64, take vi-explorer-macos-arm64.jar",
        "libglass.dylib, cffaedfe07000001, Windows 11, amd64, take vi-explorer-windows-x64.jar",
        "libglass.so, 7f454c460201010000000000000000000300b700, Linux, amd64, take vi-explorer-linux-x64.jar",
        "libglass.so, 7f454c4602010100000000000000000003003e00, Linux, aarch64, take vi-explorer-linux-arm64.jar",
        "libglass.so, 7f, Linux, aarch64, ''",
        "other.so, 00, Linux, amd64, ''"
    })
    void aJarOnAnotherPlatformSaysWhichToTake(
            String library, String head, String system, String processor, String words) {
        ClassLoader jar = new ClassLoader(null) {
            @Override
            public InputStream getResourceAsStream(String name) {
                return name.equals(library)
                        ? new ByteArrayInputStream(HexFormat.of().parseHex(head))
                        : null;
            }
        };
        String objection = JarPlatform.objection(jar, system, processor).orElse("");
        assertThat(objection).contains(words);
        assertThat(objection.isEmpty()).isEqualTo(words.isEmpty());
    }
}
