package viexplorer.ui;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import viexplorer.base.internal.OperatingSystem;

/** A platform that a jar is built for. A jar's own is read from the head of JavaFX's native library in it. */
enum JarPlatform {
    WINDOWS_X64("windows-x64", "Windows on x86-64", OperatingSystem.WINDOWS, false),
    MACOS_X64("macos-x64", "macOS on Intel", OperatingSystem.MAC, false),
    MACOS_ARM64("macos-arm64", "macOS on Arm", OperatingSystem.MAC, true),
    LINUX_X64("linux-x64", "Linux on x86-64", OperatingSystem.LINUX, false),
    LINUX_ARM64("linux-arm64", "Linux on Arm", OperatingSystem.LINUX, true);

    private static final int HEAD_BYTES = 1024;

    private final String id;
    private final String words;
    private final OperatingSystem system;
    private final boolean arm;

    JarPlatform(String id, String words, OperatingSystem system, boolean arm) {
        this.id = id;
        this.words = words;
        this.system = system;
        this.arm = arm;
    }

    /**
     * Why the window cannot open with what {@code loader} holds, and which jar to take. The system and the processor are
     * named as by {@code os.name} and {@code os.arch}. With no known native library to go by, there is no objection.
     */
    static Optional<String> objection(ClassLoader loader, String system, String processor) {
        List<JarPlatform> held =
                Stream.of(values()).filter(each -> each.isIn(loader)).toList();
        Optional<JarPlatform> needed =
                Stream.of(values()).filter(each -> each.runs(system, processor)).findFirst();
        if (held.isEmpty() || needed.filter(held::contains).isPresent()) {
            return Optional.empty();
        }
        String advice = needed.map(right -> right.words + ": take " + right.jar())
                .orElse(system + " on " + processor
                        + (OperatingSystem.named(system) == OperatingSystem.WINDOWS
                                ? ": run " + WINDOWS_X64.jar() + " with a Java for x86-64"
                                : ", for which there is no jar"));
        return Optional.of("This jar opens its window only on " + held.get(0).words + ", but this Java is for " + advice
                + " (the commands in --help work with any jar).");
    }

    private String jar() {
        return "vi-explorer-" + id + ".jar";
    }

    private boolean runs(String systemName, String processor) {
        return system == OperatingSystem.named(systemName) && processor.matches(arm ? "aarch64|arm64" : "amd64|x86_64");
    }

    private boolean isIn(ClassLoader loader) {
        String library = switch (system) {
            case WINDOWS -> "glass.dll";
            case MAC -> "libglass.dylib";
            default -> "libglass.so";
        };
        try (InputStream in = loader.getResourceAsStream(library)) {
            return in != null
                    && isForItsProcessor(ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(HEAD_BYTES), HEAD_BYTES))
                            .order(ByteOrder.LITTLE_ENDIAN));
        } catch (IOException e) {
            return false;
        }
    }

    /** By the machine field of a PE, Mach-O or ELF header. */
    private boolean isForItsProcessor(ByteBuffer head) {
        return switch (system) {
            case WINDOWS -> head.getChar(Math.floorMod(head.getInt(0x3c) + 4, HEAD_BYTES - 1)) == 0x8664;
            case MAC -> head.getInt(4) == (arm ? 0x0100000c : 0x01000007);
            default -> head.getChar(18) == (arm ? 0xb7 : 0x3e);
        };
    }
}
