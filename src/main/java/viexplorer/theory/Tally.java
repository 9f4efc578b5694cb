package viexplorer.theory;

/** Counts the steps at which an inequality was tested, and those at which it failed. */
final class Tally {
    private int tested;
    private int failures;
    private int firstK = -1;

    void count(int k, boolean holds) {
        tested++;
        if (!holds) {
            firstK = failures == 0 ? k : firstK;
            failures++;
        }
    }

    boolean hasFailed() {
        return failures > 0;
    }

    /** {@code whyUntested} is the reason to give if no step was tested. */
    Finding finding(String id, String name, String whyUntested) {
        if (tested == 0) {
            return Finding.inapplicable(id, name, whyUntested);
        }
        String steps = tested + (tested == 1 ? " step" : " steps");
        return failures == 0
                ? Finding.of(id, name, true, (tested == 1 ? "In the one step" : "In all " + steps) + " tested.")
                : new Finding(
                        id,
                        name,
                        Finding.Verdict.FAILS,
                        "First at k = " + firstK + ", and in " + failures + " of " + steps + ".",
                        firstK,
                        failures);
    }
}
