package viexplorer.ui.internal;

import viexplorer.solver.Algorithm;

/** What a screen's controls may ask of the window's editor. */
public interface Editing {
    void newMethod();

    void newProblem();

    /** Opens a method of the user's own, or a copy of one that ships. */
    void method(Algorithm algorithm);

    /** The same for the problem of the Problems screen. */
    void problem();
}
