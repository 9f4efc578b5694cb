package viexplorer.experiment.internal;

import java.io.File;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.base.internal.OperatingSystem;

/** How a shell wants a command spelled. */
public enum CommandShell {
    POSIX("[\\w.,/:=+-]+") {
        @Override
        String quote(String word) {
            return word.matches("[^\"$`\\\\!]*") ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
        }
    },
    /** A bare comma makes a list there, and a bare word that starts with one dash is split at its dot. */
    POWERSHELL("(?!-[^-])[\\w.\\\\/:=+-]+") {
        @Override
        String quote(String word) {
            // It takes curly quotes for straight ones.
            return "'" + word.replaceAll("['‘’‚‛]", "$0$0") + "'";
        }
    },
    CMD("[\\w.,\\\\/:=+-]+") {
        @Override
        String quote(String word) {
            // Backslashes before a quote are doubled, as a Windows program halves them.
            return '"' + word.replaceAll("(\\\\+)(?=\"|$)", "$1$1").replace("\"", "\"\"") + '"';
        }
    };

    /** Of the 8191 characters in a line of cmd, this leaves room for the launcher and a study's own options. */
    private static final int LONGEST_ON_WINDOWS = 6000;

    private final String bare;

    CommandShell(String bare) {
        this.bare = bare;
    }

    /** The usual one first. */
    public static List<CommandShell> of(OperatingSystem system) {
        return system == OperatingSystem.WINDOWS ? List.of(POWERSHELL, CMD) : List.of(POSIX);
    }

    abstract String quote(String word);

    /** A whole line. {@code java} holds the system properties, which tell how the app was started. */
    public String line(String command, List<String> arguments, Properties java) {
        return Stream.concat(
                        Stream.of(launcher(java), command), arguments.stream().map(this::word))
                .collect(Collectors.joining(" "));
    }

    /**
     * Whether these reach the app unchanged. On Windows, Java reads its arguments in the local code page, cmd expands
     * %NAME% even in quotes, and PowerShell before 7.3 loses quotes, empty words and a last backslash.
     */
    public boolean passes(List<String> arguments) {
        return this == POSIX
                || (String.join("   ", arguments).length() <= LONGEST_ON_WINDOWS
                        && arguments.stream().allMatch(word -> word.matches("[ -~&&[^\"%!]]+(?<!\\\\)")));
    }

    private String word(String text) {
        return text.matches(bare) ? text : quote(text);
    }

    /** The packaged app or the jar that is running; from a checkout, the jar that its build makes. */
    private String launcher(Properties java) {
        String app = java.getProperty("jpackage.app-path");
        if (app != null) {
            // On Windows, the launcher that opens the window has no console to print to.
            String program = app.replaceFirst("(?i)(-cli)?\\.exe$", "-cli.exe");
            return (this == POWERSHELL && !program.matches(bare) ? "& " : "") + word(program);
        }
        String classes = java.getProperty("java.class.path", "");
        boolean fromOneJar = classes.endsWith(".jar") && !classes.contains(File.pathSeparator);
        return "java -jar " + (fromOneJar ? word(new File(classes).getAbsolutePath()) : "target/vi-explorer.jar");
    }
}
