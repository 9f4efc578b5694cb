package viexplorer.ui.shell;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.SetupFile.FileTrouble;
import viexplorer.experiment.TypedTexts;
import viexplorer.experiment.internal.DataSearch;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.LatestTask;

/** Asks where the data of a setup has gone, a file at a time, and hands the setup on once all of it is found. */
final class LocateDialog {
    private final Dialogs dialogs;
    private final Path file;
    private final Consumer<SetupFile.Opened> found;
    private final Label trouble = Controls.named("locate-trouble", Controls.sentence("label"));
    private final Label advice = Controls.sentence("remark");
    private final LatestTask reading = new LatestTask(trouble::setText);
    private final Button locate = Controls.named("locate", Controls.styled(new Button("Locate…"), Styles.ACCENT));
    private final Button reach = Controls.named("locate-remote", new Button("Read it from there"));
    private final Stage stage;

    LocateDialog(Dialogs dialogs, Path file, Consumer<SetupFile.Opened> found) {
        this.dialogs = dialogs;
        this.file = file;
        this.found = found;
        VBox content = Controls.styled(new VBox(trouble, advice, Controls.spacer()), "stack");
        stage = dialogs.create("Locate the data", content, 44, 14);
        stage.setOnHidden(event -> reading.cancel());
        Node working = Controls.shownWhen(reading.busy(), Controls.label("Reading…"));
        content.getChildren()
                .add(Controls.row(
                        working,
                        Controls.spacer(),
                        Controls.button("locate-cancel", "Cancel", stage::close),
                        reach,
                        locate));
        locate.setDefaultButton(true);
    }

    /** {@code opened} is what {@code search} gave. */
    void show(SetupFile.Opened opened, DataSearch search) {
        List<FileTrouble> lost =
                opened.troubles().stream().filter(FileTrouble::missing).toList();
        if (lost.isEmpty()) {
            stage.close();
            found.accept(opened);
            return;
        }
        FileTrouble first = lost.get(0);
        String name = TypedTexts.fileName(first.place());
        long others = lost.stream().map(FileTrouble::place).distinct().count() - 1;
        trouble.setText(first.sentence());
        advice.setText("Show where " + name + " is now, and the setup opens with it."
                + (others == 0
                        ? ""
                        : " The other " + (others == 1 ? "file is" : others + " files are")
                                + " then looked for in the same folder."));
        Controls.show(reach, first.remote());
        reach.setOnAction(event -> tryAgain(search.onTheNetwork()));
        locate.setOnAction(event -> dialogs.choosers().toOpen("Locate " + name).stream()
                .findFirst()
                .ifPresent(chosen -> tryAgain(search.with(first.place(), chosen))));
        stage.show();
        // Enter presses the button that has the focus, which would be Cancel.
        locate.requestFocus();
    }

    private void tryAgain(DataSearch search) {
        reading.restart(() -> SetupFile.read(file, search), opened -> show(opened, search));
    }
}
