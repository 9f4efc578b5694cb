package viexplorer.theory;

import viexplorer.solver.Choice;

/**
 * What became of one assumption or promise in a run.
 *
 * @param firstK the first step at which it failed, or −1 where it is not about single steps
 */
public record Finding(String id, String name, Verdict verdict, String detail, int firstK, int failures) {
    public enum Verdict implements Choice {
        HOLDS,
        FAILS,
        DOES_NOT_APPLY
    }

    static Finding of(String id, String name, boolean holds, String detail) {
        return new Finding(id, name, holds ? Verdict.HOLDS : Verdict.FAILS, detail, -1, 0);
    }

    static Finding inapplicable(String id, String name, String why) {
        return new Finding(id, name, Verdict.DOES_NOT_APPLY, why, -1, 0);
    }

    public boolean fails() {
        return verdict == Verdict.FAILS;
    }
}
