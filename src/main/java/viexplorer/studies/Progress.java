package viexplorer.studies;

import viexplorer.base.Numbers;

/** How many of a study's runs are done, and the seconds that they took. */
public record Progress(int done, int total, double seconds) {
    public boolean isComplete() {
        return done == total;
    }

    public double share() {
        return (double) done / total;
    }

    /** Runs are ordered so that the early ones are a fair sample, and the pace so far tells the time left. */
    public String whileRunning() {
        return count() + (done < 3 ? "" : ", about " + duration(seconds * (total - done) / done) + " left");
    }

    public String afterwards() {
        return (isComplete() ? total + (total == 1 ? " run" : " runs") : "Cancelled after " + count()) + " in "
                + duration(seconds);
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
