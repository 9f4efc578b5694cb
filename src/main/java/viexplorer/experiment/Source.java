package viexplorer.experiment;

/** Where a setup's problem comes from. */
public enum Source {
    GENERATED("the generated problem"),
    ARRAYS("a problem given by --matrix"),
    TABLE("a problem given by --table"),
    SIGNAL("a problem given by --signal"),
    PLANE("a problem in the plane"),
    /** Any other {@link ProblemKind}. */
    OTHER("this kind of problem");

    private final String words;

    Source(String words) {
        this.words = words;
    }

    public String inWords() {
        return words;
    }
}
