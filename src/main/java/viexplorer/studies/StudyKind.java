package viexplorer.studies;

import java.util.Map;
import java.util.TreeMap;
import viexplorer.solver.Choice;

/** The two halves of the Studies screen. */
public enum StudyKind implements Choice {
    PAPER,
    SWEEP;

    private static final String NAME = "show";

    /** The one that saved choices show. */
    public static StudyKind read(Map<String, String> saved) {
        return SWEEP.id().equals(saved.get(NAME)) ? SWEEP : PAPER;
    }

    public Map<String, String> over(Map<String, String> saved) {
        Map<String, String> texts = new TreeMap<>(saved);
        texts.put(NAME, id());
        return texts;
    }

    @Override
    public String label() {
        return this == PAPER ? "The paper" : "Parameter maps";
    }
}
