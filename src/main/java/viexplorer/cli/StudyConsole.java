package viexplorer.cli;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import viexplorer.base.BadInputException;
import viexplorer.figures.Style;
import viexplorer.studies.Progress;

/** A study at work in a terminal: it prints the progress, and Ctrl-C ends the runs but waits for the files. */
final class StudyConsole implements AutoCloseable {
    private static final double LEAST_GAP = 1;
    private static final double MOST_GAP = 30;
    private static final long MOST_MINUTES_TO_WRITE = 5;

    private final PrintWriter err;
    private final Thread command = Thread.currentThread();
    private final Thread hook = new Thread(this::interruptAndWait, "Ctrl-C");
    private final CountDownLatch closed = new CountDownLatch(1);
    private boolean begun;
    private double printedAt;
    private double printedShare;
    private boolean warned;
    private boolean running = true;

    StudyConsole(PrintWriter err) {
        this.err = err;
        // Loading a font adds a shutdown hook, which Java refuses once Ctrl-C has been pressed.
        Style.PAPER.font(1);
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Prints at each tenth, and at least twice a minute. */
    void show(Progress progress) {
        if (!begun) {
            say("Making " + progress.total() + (progress.total() == 1 ? " run" : " runs")
                    + ". Ctrl-C keeps those that have finished.");
            begun = true;
        }
        if (!warned && progress.warning().isPresent()) {
            say(progress.warning().orElseThrow());
            warned = true;
        }
        double gap = progress.seconds() - printedAt;
        if (!progress.isComplete() && (gap > MOST_GAP || (gap > LEAST_GAP && progress.share() - printedShare >= 0.1))) {
            say(progress.whileRunning());
            printedAt = progress.seconds();
            printedShare = progress.share();
        }
    }

    /**
     * Ends a study whose runs are over, and returns the exit code.
     *
     * @param report prints and writes the results, and says what it wrote. It is not called if no run has finished.
     */
    int finish(Progress progress, Supplier<String> report) {
        synchronized (this) {
            running = false;
            // A Ctrl-C that came too late for the runs must not cancel the files.
            Thread.interrupted();
        }
        try {
            say(progress.afterwards() + ". "
                    + (progress.done() == 0
                            ? "Nothing was written."
                            : (progress.isComplete() ? "" : "The results are partial. ") + report.get()));
            return progress.isComplete() ? Commands.DONE : Commands.INTERRUPTED;
        } catch (BadInputException unwritten) {
            // After Ctrl-C, Java ends as soon as this console is closed.
            say(unwritten.sentence());
            return Commands.BAD_INPUT;
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException endingAlready) {
            // The hook is at work, and has just been told to let go.
        }
    }

    private void interruptAndWait() {
        synchronized (this) {
            if (running) {
                command.interrupt();
            }
        }
        say("Stopping, and writing what has finished.");
        try {
            closed.await(MOST_MINUTES_TO_WRITE, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void say(String line) {
        err.println(line);
        err.flush();
    }
}
