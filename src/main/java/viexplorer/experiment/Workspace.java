package viexplorer.experiment;

import java.util.Map;

/**
 * The whole state that is saved: the screen in view, and what was chosen on each.
 *
 * @param study the choices of the Studies screen, by name
 */
public record Workspace(Screen screen, Setup recovery, Setup plane, Map<String, String> study) {
    public static final Workspace DEFAULT =
            new Workspace(Screen.RECOVERY, Setup.DEFAULT, Example.DISC.setup(), Map.of());

    /** The name, in {@link #study}, of the screen whose problem is studied. */
    public static final String STUDIED = "on";

    /** The setup on view, or the one under study. */
    public Setup current() {
        boolean inThePlane = screen == Screen.PLANE
                || (screen == Screen.STUDIES && Screen.PLANE.id().equals(study.get(STUDIED)));
        return inThePlane ? plane : recovery;
    }

    /** Puts a setup on its own screen, without turning to it. */
    public Workspace with(Setup setup) {
        return setup.isPlane()
                ? new Workspace(screen, recovery, setup, study)
                : new Workspace(screen, setup, plane, study);
    }

    public Workspace showing(Setup setup) {
        return with(setup).on(Screen.of(setup));
    }

    public Workspace on(Screen other) {
        return new Workspace(other, recovery, plane, study);
    }

    public Workspace withStudy(Map<String, String> choices) {
        return new Workspace(screen, recovery, plane, Map.copyOf(choices));
    }
}
