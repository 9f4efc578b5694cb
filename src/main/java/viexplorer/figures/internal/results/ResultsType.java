package viexplorer.figures.internal.results;

import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.figures.Figure;
import viexplorer.figures.FigureType;

/** The table of how each run ended. */
public final class ResultsType implements FigureType {
    @Override
    public String id() {
        return "results";
    }

    @Override
    public String label() {
        return "Table of results";
    }

    @Override
    public boolean suits(Setup setup) {
        return true;
    }

    @Override
    public boolean moves() {
        return false;
    }

    @Override
    public Figure of(Outcome outcome) {
        return new ResultsFigure(outcome.timed());
    }
}
