package viexplorer.theory;

import viexplorer.problems.FieldFacts;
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
        DOES_NOT_APPLY,
        /** Nothing shows whether it holds, which is not enough for a theorem. */
        UNKNOWN
    }

    static Finding of(String id, String name, boolean holds, String detail) {
        return new Finding(id, name, holds ? Verdict.HOLDS : Verdict.FAILS, detail, -1, 0);
    }

    static Finding inapplicable(String id, String name, String why) {
        return new Finding(id, name, Verdict.DOES_NOT_APPLY, why, -1, 0);
    }

    static Finding unknown(String id, String name, String why) {
        return new Finding(id, name, Verdict.UNKNOWN, why, -1, 0);
    }

    static Finding of(String id, String name, FieldFacts.Fact fact) {
        return fact.grounds() == FieldFacts.Grounds.UNKNOWN
                ? unknown(id, name, fact.detail())
                : of(id, name, fact.grounds() != FieldFacts.Grounds.FAILS, fact.detail());
    }

    public boolean fails() {
        return verdict == Verdict.FAILS;
    }
}
