package viexplorer.ui.shell;

import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import viexplorer.base.Product;
import viexplorer.base.internal.Notices;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.LatestTask;

/** The version, the paper, and the licence notices of the libraries and fonts. */
final class AboutDialog {
    private AboutDialog() {}

    static void show(Dialogs dialogs) {
        Label name = Controls.styled(Controls.label(Product.NAME + " " + Product.version()), "panel-title");
        Label paper = Controls.sentence("label");
        paper.setText("After Dong, Gibali, Jiang and Ke, “Convergence of projection and contraction algorithms with "
                + "outer perturbations and their applications to sparse signals recovery”. "
                + "The app carries these libraries and fonts, each under its own licence:");
        Label java = Controls.growing(Controls.sentence("remark"));
        java.setText("Java " + Runtime.version() + " on " + System.getProperty("os.name") + ", "
                + System.getProperty("os.arch"));

        ListView<String> titles = Controls.named("about-libraries", new ListView<>());
        titles.setAccessibleText("Libraries, fonts and licences");
        titles.minWidthProperty().bind(dialogs.app().ems(22));
        TextArea text = Controls.named("about-notice", Controls.growing(new TextArea()));
        text.setAccessibleText("Notice");
        text.setEditable(false);
        text.setWrapText(true);
        HBox notices = Controls.growing(Controls.styled(new HBox(titles, text), "stack"));
        notices.setPrefHeight(0);
        new LatestTask(text::setText).submit(Notices::all, all -> {
            titles.getItems().setAll(all.stream().map(Notices.Notice::title).toList());
            titles.getSelectionModel()
                    .selectedIndexProperty()
                    .subscribe(index -> text.setText(
                            index.intValue() < 0
                                    ? ""
                                    : all.get(index.intValue()).text()));
            titles.getSelectionModel().selectFirst();
        });

        VBox content = Controls.styled(new VBox(name, paper, notices), "stack");
        Stage dialog = dialogs.create("About " + Product.NAME, content, 72, 42);
        content.getChildren().add(Controls.row(java, Controls.button("close-about", "Close", dialog::close)));
        // A list keeps Escape to itself.
        titles.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                dialog.close();
            }
        });
        dialog.show();
    }
}
