package viexplorer.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import viexplorer.experiment.Workspace;

/** What every command has: its parsed options and its two streams. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    Workspace workspace() {
        return workspace(UnaryOperator.identity());
    }

    /** {@code turn} may turn the saved workspace to another screen before the options change its setup. */
    Workspace workspace(UnaryOperator<Workspace> turn) {
        return SetupArguments.workspace(requireNonNull(spec), turn);
    }

    boolean wasGiven(String option) {
        return requireNonNull(spec).findOption(option).getValue() != null;
    }

    PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    /** For progress and remarks, which must not mix with results. */
    PrintWriter err() {
        return requireNonNull(spec).commandLine().getErr();
    }
}
