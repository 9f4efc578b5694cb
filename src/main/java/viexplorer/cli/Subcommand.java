package viexplorer.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import viexplorer.experiment.Option;
import viexplorer.experiment.PerturbationOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.Workspace;
import viexplorer.problems.Problem;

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

    /** Says what was assumed in reading the files, and which of the given options will do nothing. */
    void remarkOn(Setup setup, Problem problem) {
        problem.notes().forEach(err()::println);
        for (Option<?> option : Setup.OPTIONS) {
            if (option.scope() == Option.Scope.PERTURBATION
                    && wasGiven("--" + option.id())
                    && !PerturbationOptions.isInPlay(option, setup)) {
                err().println("The option --" + option.id() + " has no effect here, under --perturb "
                        + setup.get(PerturbationOptions.KIND).id() + ".");
            }
        }
        if (setup.get(PerturbationOptions.KIND) != PerturbationOptions.Kind.NONE
                && setup.shownVariants().stream()
                        .map(Variant::algorithm)
                        .noneMatch(PerturbationOptions::takesPerturbations)) {
            err().println("Nothing is perturbed: only pc1 and pc2 take --perturb.");
        }
    }

    PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    /** For progress and remarks, which must not mix with results. */
    PrintWriter err() {
        return requireNonNull(spec).commandLine().getErr();
    }
}
