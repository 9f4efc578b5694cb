package viexplorer.ui.common;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import viexplorer.experiment.internal.Command;

/** A screen, as the shell sees it. */
public interface Page {
    Node view();

    /** The figures that can be exported now. */
    List<Exportable> exports();

    /** Back to how the screen first was. */
    void reset();

    /** The command that does what the screen shows. */
    default Optional<Command> command() {
        return Optional.empty();
    }

    /** @deprecated {@link #command} suits every shell, and typed texts. */
    @Deprecated
    default Optional<String> commandLine() {
        return command().map(Command::line);
    }

    /** Takes a key that the focused control has no use for, and says whether it did. */
    default boolean handle(KeyEvent key) {
        return false;
    }

    /** Whether no solver is at work for this screen. */
    default boolean isIdle() {
        return true;
    }

    default void close() {}
}
