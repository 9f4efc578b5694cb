package viexplorer.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.experiment.DataPreview;
import viexplorer.experiment.Setup;
import viexplorer.io.ArrayReference;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.LatestTask;
import viexplorer.ui.common.OptionControl;
import viexplorer.ui.common.Picker;
import viexplorer.ui.common.Tables;
import viexplorer.ui.internal.NoteList;

/** Shows what data files hold, and lets the user confirm or change what they are to be used as. */
final class ImportDialog {
    private final Dialogs dialogs;
    private final Consumer<Setup> confirmed;
    private final Label mistake = Controls.named("import-mistake", Controls.sentence("mistake"));
    private final VBox content = Controls.styled(new VBox(), "stack");
    private final LatestTask reading = new LatestTask(mistake::setText);
    private final NoteList notes = new NoteList("import-notes");
    private final LatestTask checking = new LatestTask(this::refuse);
    private final Stage stage;
    private DataPreview preview;

    ImportDialog(Dialogs dialogs, DataPreview preview, Consumer<Setup> confirmed) {
        this.dialogs = dialogs;
        this.preview = preview;
        this.confirmed = confirmed;
        stage = dialogs.create("Open data", content, 62, 44);
        stage.setOnHidden(event -> {
            reading.cancel();
            checking.cancel();
        });
    }

    void show() {
        fill(ImportUse.offeredFor(preview).get(0));
        stage.show();
    }

    private void fill(ImportUse chosen) {
        mistake.setText("");
        Picker<ImportUse> use = new Picker<>("import-use", "Use the data as", ImportUse::words, this::fill);
        use.present(ImportUse.offeredFor(preview), chosen);
        ImportForm form = new ImportForm(preview, chosen);
        form.onChange(() -> check(form, () -> {}));
        check(form, () -> {});
        Button open = Controls.button("import-open", "Open", () -> check(form, () -> confirm(form)));
        open.setDefaultButton(true);
        Button more = Controls.button("import-add", "Add a file…", () -> addFiles(chosen));
        Controls.show(more, chosen == ImportUse.ARRAYS || chosen == ImportUse.AFFINE);
        Node working = Controls.shownWhen(reading.busy(), new Label("Reading…"));
        content.getChildren()
                .setAll(
                        OptionControl.labelled("Use as", use),
                        Controls.growing(form.columns().orElseGet(this::arrays)),
                        notes,
                        form.view(),
                        mistake,
                        Controls.row(
                                more,
                                working,
                                Controls.spacer(),
                                Controls.button("import-cancel", "Cancel", stage::close),
                                open));
    }

    /** Shows what the form's choices would leave out, and goes on only if they can be fitted. */
    private void check(ImportForm form, Runnable then) {
        checking.restart(form.notes(), found -> {
            mistake.setText("");
            notes.show(found, files());
            then.run();
        });
    }

    private void refuse(String sentence) {
        notes.show(List.of(), List.of());
        mistake.setText(NoteList.withShortPaths(sentence, files()));
    }

    private List<Path> files() {
        return Stream.concat(
                        preview.arrays().stream().map(DataPreview.Entry::reference),
                        preview.table().map(DataPreview.Columns::reference).stream())
                .map(ArrayReference::file)
                .distinct()
                .toList();
    }

    private void confirm(ImportForm form) {
        try {
            Setup setup = form.setup();
            stage.close();
            confirmed.accept(setup);
        } catch (BadInputException e) {
            mistake.setText(e.sentence());
        }
    }

    private void addFiles(ImportUse use) {
        List<Path> added = dialogs.choosers()
                .toOpen(use == ImportUse.AFFINE ? "Add a file with M or q" : "Add a file with A, b or the truth");
        List<Path> all = Stream.concat(files().stream(), added.stream().map(Path::toAbsolutePath))
                .distinct()
                .toList();
        if (!added.isEmpty()) {
            reading.restart(() -> DataPreview.read(all), wider -> {
                preview = wider;
                fill(use);
            });
        }
    }

    private Node arrays() {
        TableView<DataPreview.Entry> table =
                Controls.named("import-arrays", new TableView<>(FXCollections.observableArrayList(preview.arrays())));
        table.setAccessibleText("The arrays in the files");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPrefHeight(100);
        table.getColumns()
                .setAll(List.of(
                        Tables.column(
                                "file",
                                120,
                                entry -> String.valueOf(entry.reference().file().getFileName())),
                        Tables.column("array", 110, DataPreview.Entry::name),
                        Tables.column("shape", 110, DataPreview.Entry::shape),
                        Tables.column("sum", 110, entry -> Numbers.brief(entry.sum(), 6)),
                        Tables.column("begins", 240, DataPreview.Entry::firstValues)));
        return table;
    }
}
