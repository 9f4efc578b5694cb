package viexplorer.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import viexplorer.base.BadInputException;
import viexplorer.base.Product;

/** The command line: with no command it opens the window. */
@Command(
        name = "vi-explorer",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Commands.VersionLine.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        description =
                "See projection and contraction methods solve variational inequalities. With no command, opens the window.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done; for solve, every run converged or ran its --iterations",
            "3:some run did not converge",
            "2:bad input, or output that could not be written",
            "130:a study was interrupted, and its results are partial",
            "1:a bug"
        },
        subcommands = {
            SolveCommand.class,
            ExportCommand.class,
            InspectCommand.class,
            ListCommand.class,
            PaperCommand.class,
            SweepCommand.class,
            CompareCommand.class,
            LessonCommand.class
        })
public final class Commands implements Callable<Integer> {
    static final int DONE = 0;
    static final int BUG = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_CONVERGED = 3;
    static final int INTERRUPTED = 130;

    private final Consumer<Optional<Path>> window;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A saved setup, an exported PNG, a lesson or a data file to open in the window.")
    private @Nullable Path file;

    private Commands(Consumer<Optional<Path>> window) {
        this.window = window;
    }

    /** Returns the exit code. {@code window} opens the window and returns when it has closed. */
    public static int run(String[] args, Consumer<Optional<Path>> window, PrintWriter out, PrintWriter err) {
        if (args.length == 0) {
            // Describing every command to the parser would hold up the window.
            try {
                return new Commands(window).call();
            } catch (RuntimeException e) {
                return explain(e, err);
            }
        }
        CommandLine line = new CommandLine(new Commands(window))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, given) -> refuse(
                        mistake.getMessage()
                                + (String.valueOf(mistake.getMessage()).endsWith(".") ? "" : "; see --help."),
                        err))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err));
        try {
            return unlessUnwritten(line.execute(args), out, err);
        } catch (OutOfMemoryError e) {
            return refuse(BadInputException.outOfMemory().sentence(), err);
        } finally {
            out.flush();
        }
    }

    @Override
    public Integer call() {
        if (file != null && !Files.exists(file)) {
            throw new BadInputException(
                    BadInputException.quote(file.toString()) + " is neither a file nor a command; see --help.");
        }
        window.accept(Optional.ofNullable(file));
        return DONE;
    }

    /** A PrintWriter swallows its failures, which would let a full disk pass for success. */
    private static int unlessUnwritten(int exit, PrintWriter out, PrintWriter err) {
        if (out.checkError()) {
            err.println(
                    "Cannot write to standard output, so it is incomplete: the disk may be full, or the pipe closed.");
        }
        return exit != BUG && (out.checkError() || err.checkError()) ? BAD_INPUT : exit;
    }

    private static int explain(Exception failure, PrintWriter err) {
        if (failure instanceof BadInputException refusal) {
            return refuse(refusal.sentence(), err);
        }
        err.println("This is a bug in VI Explorer:");
        failure.printStackTrace(err);
        return BUG;
    }

    private static int refuse(String sentence, PrintWriter err) {
        err.println(sentence.replaceAll("\\s*\\R\\s*", " "));
        return BAD_INPUT;
    }

    static final class VersionLine implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Product.NAME + " " + Product.version()};
        }
    }
}
