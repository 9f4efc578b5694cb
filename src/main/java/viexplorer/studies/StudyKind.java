package viexplorer.studies;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Workspace;
import viexplorer.solver.Choice;

/** The parts of the Studies screen. */
public enum StudyKind implements Choice {
    PAPER,
    SWEEP,
    COMPARE;

    private static final String NAME = "show";

    /** The one that saved choices show. */
    public static StudyKind read(Map<String, String> saved) {
        return Stream.of(values())
                .filter(kind -> kind.id().equals(saved.get(NAME)))
                .findFirst()
                .orElse(PAPER);
    }

    public Map<String, String> over(Map<String, String> saved) {
        Map<String, String> texts = new TreeMap<>(saved);
        texts.put(NAME, id());
        return texts;
    }

    /** A workspace that opens on this study of the given one's current setup, with these choices. */
    public Workspace shownIn(Workspace workspace, Map<String, String> choices) {
        Map<String, String> texts = over(choices);
        texts.put(Workspace.STUDIED, Screen.of(workspace.current()).id());
        return workspace.withStudy(texts).on(Screen.STUDIES);
    }

    @Override
    public String label() {
        return switch (this) {
            case PAPER -> "The paper";
            case SWEEP -> "Maps";
            case COMPARE -> "Compare";
        };
    }
}
