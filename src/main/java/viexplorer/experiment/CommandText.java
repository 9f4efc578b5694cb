package viexplorer.experiment;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A setup as the options that give it on the command line. */
public final class CommandText {
    private static final Pattern SAFE = Pattern.compile("[\\w.,/:=+-]+");

    private CommandText() {}

    /** The options of the problem and the methods, without those of the view. */
    public static List<String> arguments(Setup setup) {
        Setup spelled = setup.withoutView().keeping(option -> option.appliesTo(setup));
        if (ProblemOptions.lacksRadius(setup)) {
            spelled = spelled.with(ProblemOptions.RADIUS_SHARE, ProblemOptions.shareIn(setup));
        }
        List<String> arguments = new ArrayList<>();
        spelled.texts()
                .forEach((id, text) -> arguments.addAll(
                        text.startsWith("-") ? List.of("--" + id + "=" + text) : List.of("--" + id, text)));
        return arguments;
    }

    /** A whole line for a POSIX shell. */
    public static String line(String command, List<String> arguments) {
        return Stream.concat(Stream.of(launcher(), command), arguments.stream().map(CommandText::quoted))
                .collect(Collectors.joining(" "));
    }

    /** The packaged app or the jar that is running; from a checkout, the jar that its build makes. */
    private static String launcher() {
        String app = System.getProperty("jpackage.app-path");
        if (app != null) {
            return quoted(app);
        }
        String classes = System.getProperty("java.class.path", "");
        boolean fromOneJar = classes.endsWith(".jar") && !classes.contains(File.pathSeparator);
        return "java -jar " + (fromOneJar ? quoted(new File(classes).getAbsolutePath()) : "target/vi-explorer.jar");
    }

    private static String quoted(String argument) {
        if (SAFE.matcher(argument).matches()) {
            return argument;
        }
        // Double quotes also work on Windows, but a POSIX shell still reads these characters inside them.
        return argument.matches("[^\"$`\\\\!]*") ? '"' + argument + '"' : "'" + argument.replace("'", "'\\''") + "'";
    }
}
