package viexplorer.cli;

import java.io.PrintWriter;
import viexplorer.studies.Progress;

/** Prints a study's progress at each tenth, and at least twice a minute while runs are ending. */
final class ProgressLines {
    private static final double LEAST_GAP = 1;
    private static final double MOST_GAP = 30;

    private final PrintWriter err;
    private Progress printed = new Progress(0, 1, 0);

    ProgressLines(PrintWriter err) {
        this.err = err;
    }

    void show(Progress progress) {
        double gap = progress.seconds() - printed.seconds();
        if (!progress.isComplete()
                && (gap > MOST_GAP || (gap > LEAST_GAP && progress.share() - printed.share() >= 0.1))) {
            err.println(progress.whileRunning());
            err.flush();
            printed = progress;
        }
    }
}
