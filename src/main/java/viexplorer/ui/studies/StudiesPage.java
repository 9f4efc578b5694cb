package viexplorer.ui.studies;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Exportable;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.Page;

public final class StudiesPage implements Page {
    private final Node view = new StackPane();

    public StudiesPage(AppModel app, FileChoosers choosers) {}

    @Override
    public Node view() {
        return view;
    }

    @Override
    public List<Exportable> exports() {
        return List.of();
    }

    @Override
    public void reset() {}

    @Override
    public Optional<String> commandLine() {
        return Optional.empty();
    }
}
