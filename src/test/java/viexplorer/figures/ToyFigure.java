package viexplorer.figures;

import java.awt.Graphics2D;
import java.util.List;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.io.Sheet;
import viexplorer.problems.Point;

/** A figure that only the tests define: a dot that moves along the timeline. Only one odd seed offers it. */
public final class ToyFigure implements FigureType {
    static final int SEED = 424_242;

    @Override
    public String id() {
        return "toy-dot";
    }

    @Override
    public String label() {
        return "A moving dot";
    }

    @Override
    public boolean suits(Setup setup) {
        return String.valueOf(SEED).equals(setup.texts().get("seed"));
    }

    @Override
    public Figure of(Outcome outcome) {
        return new Figure() {
            @Override
            public void draw(Graphics2D g, double width, double height, Style style) {
                new Painter(g, style)
                        .dot(new Point(width * (outcome.k() + 1) / (outcome.lastK() + 2), height / 2), 9, Ink.BLUE);
            }

            @Override
            public Sheet data() {
                return new Sheet(List.of("k"), List.of(List.of(outcome.k())));
            }
        };
    }
}
