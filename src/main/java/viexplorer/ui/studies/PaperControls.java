package viexplorer.ui.studies;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import viexplorer.studies.PaperStudy;
import viexplorer.studies.PaperWords;
import viexplorer.studies.Seeds;
import viexplorer.studies.Verdict;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.Sidebar;

/** The sidebar of the paper's study: its two choices, and the verdicts at a glance. */
final class PaperControls {
    private PaperControls() {}

    /** Returns the sections that it added. */
    static List<Node> addTo(Sidebar sidebar, PaperModel model) {
        Entry seeds = Entry.single(
                model.run,
                "paper-seeds",
                Seeds.COUNT.label(),
                Seeds.COUNT.help(),
                text -> model.choose(new PaperStudy(
                        text.isBlank() ? PaperStudy.DEFAULT.seeds() : Seeds.parse(text),
                        model.study().printedCap())));
        CheckBox cap = Controls.explained(
                Controls.named("paper-cap", new CheckBox("the cap as printed, ζ = α")),
                "the cap as printed",
                "The paper prints a cap that switches inertia off in nearly every iteration. Its tables imply one that does not bind.");
        cap.setOnAction(event -> model.choose(new PaperStudy(model.study().seeds(), cap.isSelected())));
        model.app.workspace().subscribe(state -> {
            seeds.show(Integer.toString(model.study().seeds()));
            cap.setSelected(model.study().printedCap());
        });

        VBox verdicts = Controls.named("paper-verdicts", Controls.styled(new VBox(), "section"));

        model.run.result().subscribe(result -> {
            List<Node> rows =
                    model.shown().verdicts().stream().map(PaperControls::row).toList();
            verdicts.getChildren()
                    .setAll(
                            rows.isEmpty()
                                    ? List.of(
                                            words("remark", "They are judged once every line of the tables has a run."))
                                    : rows);
        });
        return List.of(
                sidebar.section("Experiment", seeds, cap),
                sidebar.section("The paper's conclusions", verdicts, words("remark", PaperWords.IPC1_1)));
    }

    static Label words(String styleClass, String text) {
        Label label = Controls.sentence(styleClass);
        label.setText(text);
        return label;
    }

    static Node row(Verdict verdict) {
        Label label = words(verdict.holds() ? "upheld" : "overturned", verdict.claim() + ": " + verdict.outcome());
        label.setGraphic(new FontIcon(verdict.holds() ? Feather.CHECK : Feather.X));
        return label;
    }
}
