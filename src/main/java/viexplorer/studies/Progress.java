package viexplorer.studies;

import java.util.Optional;
import java.util.OptionalInt;
import viexplorer.base.Numbers;
import viexplorer.base.Workers;

/**
 * How many of a study's runs are done, and the seconds that they took.
 *
 * @param timed how many have since been timed alone; empty in a study that takes no times
 */
public record Progress(int done, int total, double seconds, OptionalInt timed) {
    private static final double LONG_SECONDS = 300;

    /** The pace is not judged sooner, since the first runs wait for the compiler. */
    private static final double SETTLING_SECONDS = 3;

    public Progress(int done, int total, double seconds) {
        this(done, total, seconds, OptionalInt.empty());
    }

    public boolean isComplete() {
        return done == total && timed.orElse(total) == total;
    }

    public double share() {
        return (done + timed.orElse(done)) / (2.0 * total);
    }

    /** Runs are ordered so that the early ones are a fair sample, and the pace so far tells the time left. */
    public String whileRunning() {
        if (done == total && timed.isPresent()) {
            return "Timing each run alone: " + timed.getAsInt() + " of " + total;
        }
        return count() + (done < 3 ? "" : ", about " + duration(wholeAt(done) - seconds) + " left");
    }

    /** A sentence for a study that will take over five minutes, even if the runs now under way end at once. */
    public Optional<String> warning() {
        double whole = wholeAt(done + Workers.cores());
        return seconds > SETTLING_SECONDS && done < total && whole - seconds > LONG_SECONDS
                ? Optional.of("This is a long study: at this pace its " + total + " runs take " + duration(whole)
                        + " or more.")
                : Optional.empty();
    }

    /** A sentence that marks results as partial; empty once they are whole. */
    public Optional<String> partial() {
        if (isComplete()) {
            return Optional.empty();
        }
        return Optional.of("Partial: "
                + (done < total
                        ? count() + " are done."
                        : "all runs are done, but only " + timed.orElse(0) + " of " + total + " are timed."));
    }

    public String afterwards() {
        String all = total + (total == 1 ? " run" : " runs");
        return (isComplete()
                        ? all
                        : "Cancelled after " + (done < total ? count() : all + ", with " + timed.orElse(0) + " timed,"))
                + " in " + duration(seconds);
    }

    /** The whole study's seconds, if so many runs take the time so far. Timing repeats them on one core. */
    private double wholeAt(int runs) {
        return seconds * total / runs * (timed.isPresent() ? 1 + Workers.cores() : 1);
    }

    private String count() {
        return done + " of " + total + " runs";
    }

    private static String duration(double seconds) {
        if (seconds < 100) {
            return (int) Math.max(1, Math.ceil(seconds)) + " s";
        }
        return seconds < 6000 ? Math.round(seconds / 60) + " min" : Numbers.brief(seconds / 3600, 2) + " h";
    }
}
