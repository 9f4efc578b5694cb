package viexplorer.theory;

/** Counts the steps at which an inequality was tested, and those at which it failed. */
final class Tally {
    private int tested;
    private int outOfScope;
    private int failures;
    private int firstK = -1;

    void count(int k, boolean holds) {
        tested++;
        if (!holds) {
            firstK = failures == 0 ? k : firstK;
            failures++;
        }
    }

    /** Counts a step that the inequality says nothing of. */
    void countOutOfScope() {
        outOfScope++;
    }

    boolean hasFailed() {
        return failures > 0;
    }

    /** {@code whyUntested} is the reason to give if no step was tested. */
    Finding finding(String id, String name, String whyUntested) {
        if (tested == 0) {
            return Finding.inapplicable(id, name, whyUntested);
        }
        if (failures == 0 && outOfScope > tested) {
            return Finding.inapplicable(
                    id,
                    name,
                    whyUntested + " Only " + tested + " of " + (tested + outOfScope)
                            + " steps qualified, and none failed.");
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
