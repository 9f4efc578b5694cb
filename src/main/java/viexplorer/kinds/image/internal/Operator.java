package viexplorer.kinds.image.internal;

import viexplorer.solver.Choice;

/** How a picture is measured. */
public enum Operator implements Choice {
    BLUR("Blur", "Blurred"),
    SAMPLING("Random samples", "Samples, projected back"),
    PIXELS("Missing pixels", "Measured pixels");

    private final String label;
    private final String caption;

    Operator(String label, String caption) {
        this.label = label;
        this.caption = caption;
    }

    @Override
    public String label() {
        return label;
    }

    /** The name of the picture of what was measured. */
    public String caption() {
        return caption;
    }
}
