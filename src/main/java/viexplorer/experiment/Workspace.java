package viexplorer.experiment;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The whole state that is saved: the screen in view, and what was chosen on each.
 *
 * @param study the choices of the Studies screen, by name
 * @param others the setups of the other screens, once they have been used
 */
public record Workspace(
        Screen screen, Setup recovery, Setup plane, Map<String, String> study, Map<Screen, Setup> others) {
    public static final Workspace DEFAULT =
            new Workspace(Screen.RECOVERY, Setup.DEFAULT, Example.DISC.setup(), Map.of());

    /** The name, in {@link #study}, of the screen whose problem is studied. */
    public static final String STUDIED = "on";

    /** The name, in {@link #study}, of the last sweep's runs. They are no choice, and so no step to undo. */
    public static final String RESULTS = "results";

    public Workspace(Screen screen, Setup recovery, Setup plane, Map<String, String> study) {
        this(screen, recovery, plane, study, Map.of());
    }

    /** The setup on view, or the one under study. */
    public Setup current() {
        return setupOn(
                screen == Screen.STUDIES
                        ? Stream.of(Screen.values())
                                .filter(other -> other.id().equals(study.get(STUDIED)))
                                .findFirst()
                                .orElse(Screen.RECOVERY)
                        : screen);
    }

    /** A screen that has not been used has the example of its first kind, and one with no problem of its own has Recovery's. */
    public Setup setupOn(Screen wanted) {
        return Optional.ofNullable(setups().get(wanted))
                .or(() -> Kinds.all().stream()
                        .filter(kind -> kind.screen() == wanted)
                        .findFirst()
                        .map(ProblemKind::example))
                .orElse(recovery);
    }

    /** The setups that it holds, by their screens. */
    public Map<Screen, Setup> setups() {
        Map<Screen, Setup> setups = new EnumMap<>(Map.of(Screen.RECOVERY, recovery, Screen.PLANE, plane));
        setups.putAll(others);
        return setups;
    }

    /** Puts a setup on its own screen, without turning to it. */
    public Workspace with(Setup setup) {
        Map<Screen, Setup> setups = setups();
        setups.put(Screen.of(setup), setup);
        return new Workspace(
                screen,
                requireNonNull(setups.remove(Screen.RECOVERY)),
                requireNonNull(setups.remove(Screen.PLANE)),
                study,
                Map.copyOf(setups));
    }

    public Workspace showing(Setup setup) {
        return with(setup).on(Screen.of(setup));
    }

    public Workspace on(Screen other) {
        return new Workspace(other, recovery, plane, study, others);
    }

    public Workspace withStudy(Map<String, String> choices) {
        return new Workspace(screen, recovery, plane, Map.copyOf(choices), others);
    }
}
