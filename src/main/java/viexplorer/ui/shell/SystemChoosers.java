package viexplorer.ui.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import viexplorer.ui.common.FileChoosers;

/** The system's own file dialogs, which start where the user last was. */
final class SystemChoosers implements FileChoosers {
    private final Stage stage;
    private File lastFolder = Path.of("").toAbsolutePath().toFile();

    SystemChoosers(Stage stage) {
        this.stage = stage;
    }

    @Override
    public List<Path> toOpen(String title) {
        List<File> files = show(chooser(title)::showOpenMultipleDialog);
        return files == null ? List.of() : files.stream().map(this::remember).toList();
    }

    @Override
    public Optional<Path> toSave(String title, String suggestedName) {
        String extension = suggestedName.substring(suggestedName.lastIndexOf('.'));
        FileChooser chooser = chooser(title);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("*" + extension, "*" + extension));
        chooser.setInitialFileName(suggestedName);
        File file = show(chooser::showSaveDialog);
        if (file == null || file.getName().toLowerCase(Locale.ROOT).endsWith(extension)) {
            return Optional.ofNullable(file).map(this::remember);
        }
        Path completed = remember(new File(file + extension));
        // The system did not ask about replacing this name, so it must be asked again.
        return Files.exists(completed) ? toSave(title, file.getName() + extension) : Optional.of(completed);
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        return Optional.ofNullable(show(chooser::showDialog)).map(File::toPath);
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(lastFolder.isDirectory() ? lastFolder : null);
        return chooser;
    }

    private <T> @Nullable T show(Function<Window, @Nullable T> chooser) {
        boolean maximised = stage.isMaximized();
        T choice = chooser.apply(Stage.getWindows().stream()
                .filter(window -> window instanceof Stage && window.isFocused())
                .findFirst()
                .orElse(stage));
        if (maximised) {
            // On Linux a chooser shrinks a maximised window, which JavaFX does not notice (JDK-8332222).
            stage.setMaximized(false);
            Platform.runLater(() -> stage.setMaximized(true));
        }
        return choice;
    }

    private Path remember(File file) {
        lastFolder = Objects.requireNonNullElse(file.getParentFile(), lastFolder);
        return file.toPath();
    }
}
