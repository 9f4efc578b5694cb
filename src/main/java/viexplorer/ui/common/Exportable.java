package viexplorer.ui.common;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Workspace;
import viexplorer.figures.Exporter;
import viexplorer.figures.Figure;
import viexplorer.figures.FigureType;

/**
 * A figure that a screen offers for export.
 *
 * @param id the stem of its file's name
 * @param figure is called off the JavaFX thread
 * @param origin turns the present workspace into the one that gave the figure, for a PNG to carry
 */
public record Exportable(
        String id,
        String label,
        Supplier<Figure> figure,
        Optional<Animation> animation,
        UnaryOperator<Workspace> origin) {
    public Exportable(String id, String label, Supplier<Figure> figure, Optional<Animation> animation) {
        this(id, label, figure, animation, UnaryOperator.identity());
    }

    @FunctionalInterface
    public interface Animation {
        void write(Exporter exporter, Path file, DoubleConsumer progress);
    }

    public static Exportable still(String id, String label, Supplier<Figure> figure) {
        return new Exportable(id, label, figure, Optional.empty());
    }

    static Exportable of(FigureType kind, Outcome outcome) {
        Animation animation = (exporter, file, progress) -> exporter.animate(kind, outcome, file, progress);
        return new Exportable(
                kind.id(),
                kind.label(),
                () -> kind.of(outcome),
                kind.moves() ? Optional.of(animation) : Optional.empty(),
                // After a refusal the figure is of the last good setup, and so its picture must be.
                state -> state.setupOn(Screen.of(outcome.setup()))
                                .withoutView()
                                .equals(outcome.setup().withoutView())
                        ? state
                        : state.with(outcome.setup()));
    }
}
