package viexplorer.figures;

import java.awt.geom.Rectangle2D;
import viexplorer.experiment.MethodOptions;
import viexplorer.figures.internal.draw.ColourScale;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.problems.Point;
import viexplorer.studies.Cell;
import viexplorer.studies.Grid;
import viexplorer.studies.Measure;

/**
 * How one cell of a map looks. A cell that did not converge differs by its mark, never by colour alone.
 *
 * @param value infinite where the cell has no figure to colour
 */
record Tile(double value, Mark mark) {
    enum Mark {
        NONE,
        SOME,
        LIMIT,
        DIVERGED,
        /** Shown faintly in the colour of a cell nearby. */
        NOT_RUN;

        String words(Grid grid) {
            return switch (this) {
                case NONE -> "converged";
                case SOME -> "some seeds did not converge";
                case LIMIT ->
                    "met the limit of "
                            + grid.setup().get(MethodOptions.MAX_ITERATIONS).intValue() + " iterations";
                case DIVERGED -> "diverged or failed";
                case NOT_RUN -> "faint: not run";
            };
        }

        static Mark of(Cell cell) {
            if (cell.isEmpty()) {
                return NOT_RUN;
            }
            return switch (cell.status()) {
                case CONVERGED, DONE -> cell.allFinished() ? NONE : SOME;
                case ITERATION_LIMIT -> LIMIT;
                default -> DIVERGED;
            };
        }

        void draw(Painter painter, Point centre, double arm, Ink ink) {
            Pen pen = Pen.of(ink, Math.min(1.2, arm / 2));
            switch (this) {
                case SOME -> painter.dot(centre, Math.min(2, arm / 2), ink);
                case LIMIT -> painter.stroke(Painter.circle(centre, arm), pen);
                case DIVERGED -> painter.cross(centre, arm, pen);
                case NONE, NOT_RUN -> {}
            }
        }
    }

    static final Tile BLANK = new Tile(Double.NaN, Mark.NOT_RUN);

    private static final double FADING = 0.55;
    private static final Ink AT_LIMIT = new Ink(0xd3d8de, 0x3b434d);
    private static final Ink BLOWN_UP = new Ink(0xfbe3e6, 0x40202a);

    static Tile of(Cell cell, Measure measure) {
        return new Tile(cell.spread(measure).median(), Mark.of(cell));
    }

    /** The same colour, standing in for a cell that has not been run. */
    Tile borrowed() {
        return new Tile(value, Mark.NOT_RUN);
    }

    void draw(Painter painter, Rectangle2D box, ColourScale scale) {
        boolean coloured = Double.isFinite(value);
        Ink ground = coloured
                ? scale.of(value)
                : mark == Mark.DIVERGED ? BLOWN_UP : Double.isNaN(value) ? Ink.GRID : AT_LIMIT;
        painter.fill(box, mark == Mark.NOT_RUN ? faint(ground) : ground);
        mark.draw(
                painter,
                new Point(box.getCenterX(), box.getCenterY()),
                Math.min(4, Math.min(box.getWidth(), box.getHeight()) / 4),
                coloured ? ColourScale.against(ground) : mark == Mark.DIVERGED ? Ink.ALERT : Ink.MUTED);
    }

    /** Mixed with the ground, and opaque, since neighbouring cells overlap by a hair. */
    private static Ink faint(Ink ink) {
        return new Ink(
                ColourScale.mixed(ink.light(), Ink.GROUND.light(), FADING),
                ColourScale.mixed(ink.dark(), Ink.GROUND.dark(), FADING));
    }
}
