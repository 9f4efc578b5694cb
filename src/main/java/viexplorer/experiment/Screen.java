package viexplorer.experiment;

import viexplorer.solver.Choice;

/** The window's screens. */
public enum Screen implements Choice {
    RECOVERY,
    PLANE,
    STUDIES,
    LESSONS,
    /** Where a kind of problem is shown that has no screen of its own. */
    PROBLEMS,
    PICTURES;

    public static Screen of(Setup setup) {
        return setup.kind().screen();
    }

    @Override
    public String label() {
        return name().charAt(0) + id().substring(1);
    }
}
