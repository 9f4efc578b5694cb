package viexplorer.figures.internal.lesson;

import java.awt.Graphics2D;
import java.util.List;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Setup;
import viexplorer.figures.Figure;
import viexplorer.figures.FigureType;
import viexplorer.figures.Ink;
import viexplorer.figures.Style;
import viexplorer.figures.internal.draw.Painter;
import viexplorer.io.Sheet;

/** The typed methods and problems of a setup, as they were typed. Only lessons show it. */
final class TypedTextType implements FigureType {
    private static final double LARGEST = 16;
    private static final double SMALLEST = 6;
    private static final double LEADING = 1.6;
    private static final double MARGIN = 14;

    @Override
    public String id() {
        return "text";
    }

    @Override
    public String label() {
        return "The typed text";
    }

    @Override
    public boolean suits(Setup setup) {
        return !setup.typedTexts().isEmpty();
    }

    @Override
    public Figure of(Outcome outcome) {
        return new Listing(String.join("\n\n", outcome.setup().typedTexts().values())
                .lines()
                .map(line -> line.replace('\t', ' '))
                .toList());
    }

    private record Listing(List<String> lines) implements Figure {
        @Override
        public void draw(Graphics2D g, double width, double height, Style style) {
            Painter painter = new Painter(g, style);
            double room = width - 2 * MARGIN;
            double widest = lines.stream()
                    .mapToDouble(line -> Painter.widthOf(line, 1))
                    .max()
                    .orElse(1);
            double fitting = Math.min(room / widest, (height - 2 * MARGIN) / (LEADING * lines.size()));
            double size = Math.max(SMALLEST, Math.min(LARGEST, fitting));
            int count = (int) Math.min(lines.size(), Math.rint((height - 2 * MARGIN) / (LEADING * size)));
            double top = (height - LEADING * size * (count - 1)) / 2;
            for (int i = 0; i < count; i++) {
                String line = i == count - 1 && count < lines.size() ? "…" : lines.get(i);
                painter.text(
                        painter.fitted(line, size, room + 1),
                        MARGIN,
                        top + LEADING * size * i,
                        0,
                        size,
                        line.startsWith("#") ? Ink.MUTED : Ink.TEXT);
            }
        }

        @Override
        public Sheet data() {
            return new Sheet(
                    List.of("line"), lines.stream().map(List::<Object>of).toList());
        }
    }
}
