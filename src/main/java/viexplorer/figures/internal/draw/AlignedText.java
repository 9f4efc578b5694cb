package viexplorer.figures.internal.draw;

/** Graphics that set text in a font of their own, and so must know which end of it is to stay in place. */
public interface AlignedText {
    /** {@code align} is 0 to start at x, 0.5 to centre on it and 1 to end there. */
    void drawAligned(String text, double x, double baseline, double align);
}
