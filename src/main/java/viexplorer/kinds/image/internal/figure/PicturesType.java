package viexplorer.kinds.image.internal.figure;

import viexplorer.experiment.Outcome;
import viexplorer.figures.Figure;
import viexplorer.figures.FigureType;

/** The pictures of a run, as the window shows them. */
public final class PicturesType implements FigureType {
    public static final String ID = "pictures";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Pictures";
    }

    @Override
    public Figure of(Outcome outcome) {
        return new ImageFigure(outcome);
    }
}
