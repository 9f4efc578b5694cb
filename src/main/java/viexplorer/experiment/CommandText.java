package viexplorer.experiment;

import java.util.ArrayList;
import java.util.List;
import viexplorer.experiment.internal.CommandShell;

/** A setup as the options that give it on the command line. */
public final class CommandText {
    private CommandText() {}

    /** The options of the problem and the methods, without those of the view. */
    public static List<String> arguments(Setup setup) {
        List<String> arguments = new ArrayList<>();
        spelled(setup)
                .texts()
                .forEach((id, text) -> arguments.addAll(
                        text.startsWith("-") ? List.of("--" + id + "=" + text) : List.of("--" + id, text)));
        return arguments;
    }

    /** The part of a setup that its {@link #arguments} give. */
    public static Setup spelled(Setup setup) {
        Setup spelled = setup.withoutView().keeping(option -> option.appliesTo(setup));
        return ProblemOptions.lacksRadius(setup)
                ? spelled.with(ProblemOptions.RADIUS_SHARE, ProblemOptions.shareIn(setup))
                : spelled;
    }

    /** A whole line for a POSIX shell. */
    public static String line(String command, List<String> arguments) {
        return CommandShell.POSIX.line(command, arguments, System.getProperties());
    }
}
