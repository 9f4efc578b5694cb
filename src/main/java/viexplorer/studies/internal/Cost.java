package viexplorer.studies.internal;

import viexplorer.solver.Choice;

/** What a run spends. */
public enum Cost implements Choice {
    ITERATIONS("iterations"),
    EVALUATIONS("evaluations of F"),
    TIME("time");

    private final String label;

    Cost(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
