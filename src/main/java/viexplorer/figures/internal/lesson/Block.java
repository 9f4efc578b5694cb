package viexplorer.figures.internal.lesson;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import viexplorer.figures.Ink;
import viexplorer.figures.Typeset;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.lessons.Passage;

/** Something on a page that is never split. It draws itself from the origin downward. */
record Block(double height, Consumer<Painter> drawing) {
    private static final double LEADING = 0.4;

    /** JLaTeXMath's letters are smaller than our font's. */
    private static final double FORMULA_SCALE = 1.15;

    private record Word(double width, double ascent, double descent, Consumer<Painter> drawing) {}

    static Block gap(double height) {
        return new Block(height, painter -> {});
    }

    static Block stacked(List<Block> blocks) {
        return new Block(blocks.stream().mapToDouble(Block::height).sum(), painter -> {
            double y = 0;
            for (Block block : blocks) {
                block.drawAt(painter, 0, y);
                y += block.height;
            }
        });
    }

    /** The lines of a text with LaTeX between dollar signs. */
    static List<Block> passage(String text, double size, double width) {
        return lines(Passage.of(text).orElseThrow().pieces(), size, width, Ink.TEXT);
    }

    static List<Block> plain(String text, double size, double width, Ink ink) {
        return lines(List.of(new Passage.Piece(text, false)), size, width, ink);
    }

    Block indented(double by) {
        return new Block(height, painter -> drawAt(painter, by, 0));
    }

    void drawAt(Painter painter, double x, double y) {
        drawAt(painter, x, y, drawing);
    }

    private static void drawAt(Painter painter, double x, double y, Consumer<Painter> drawing) {
        AffineTransform before = painter.g().getTransform();
        painter.g().translate(x, y);
        drawing.accept(painter);
        painter.g().setTransform(before);
    }

    /** Breaks only at spaces, so that a comma stays with the formula before it. */
    private static List<Block> lines(List<Passage.Piece> pieces, double size, double width, Ink ink) {
        List<Block> lines = new ArrayList<>();
        List<Word> line = new ArrayList<>();
        int lastSpace = 0;
        for (Passage.Piece piece : pieces) {
            for (String text : piece.isFormula()
                    ? List.of(piece.text())
                    : List.of(piece.text().split("(?<= )", -1))) {
                line.add(piece.isFormula() ? formula(text, size, width, ink) : word(text, size, width, ink));
                if (lastSpace > 0 && line.stream().mapToDouble(Word::width).sum() > width) {
                    lines.add(line(List.copyOf(line.subList(0, lastSpace)), size));
                    line.subList(0, lastSpace).clear();
                    lastSpace = 0;
                }
                lastSpace = !piece.isFormula() && text.endsWith(" ") ? line.size() : lastSpace;
            }
        }
        if (!line.isEmpty()) {
            lines.add(line(line, size));
        }
        return lines;
    }

    private static Word word(String text, double size, double room, Ink ink) {
        return new Word(
                Math.min(room, Painter.widthOf(text, size)),
                0.85 * size,
                0.25 * size,
                painter -> painter.text(painter.fitted(text, size, room), 0, -0.36 * size, 0, size, ink));
    }

    private static Word formula(String latex, double textSize, double room, Ink ink) {
        Typeset formula = Typeset.of(latex);
        double size = Math.min(FORMULA_SCALE * textSize, room / Math.max(1, formula.width()));
        return new Word(
                formula.width() * size,
                formula.ascent() * size,
                formula.descent() * size,
                painter -> formula.draw(painter.g(), 0, 0, size, painter.style().colour(ink)));
    }

    private static Block line(List<Word> words, double size) {
        double ascent = words.stream().mapToDouble(Word::ascent).max().orElse(0);
        double descent = words.stream().mapToDouble(Word::descent).max().orElse(0);
        return new Block(ascent + descent + LEADING * size, painter -> {
            double x = 0;
            for (Word word : words) {
                drawAt(painter, x, ascent, word.drawing());
                x += word.width();
            }
        });
    }
}
