package viexplorer.ui.internal.stage;

import java.util.List;
import javafx.scene.Node;
import viexplorer.figures.FigureType;
import viexplorer.ui.common.ExperimentPage;

/**
 * What is on the stage.
 *
 * @param controls the names of the controls that stand under the words
 * @param words what stands at the top of the side column; the stage borrows it from where it is
 * @param buttons likewise, at its foot
 */
public record Cue(ExperimentPage page, List<FigureType> figures, List<String> controls, Node words, Node buttons) {}
