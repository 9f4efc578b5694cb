package viexplorer.experiment;

import viexplorer.solver.Choice;

/** The window's screens. */
public enum Screen implements Choice {
    RECOVERY,
    PLANE,
    STUDIES,
    LESSONS;

    public static Screen of(Setup setup) {
        return setup.isPlane() ? PLANE : RECOVERY;
    }

    @Override
    public String label() {
        return name().charAt(0) + id().substring(1);
    }
}
