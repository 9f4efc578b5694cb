package viexplorer.ui.internal.problems;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.Outcome;
import viexplorer.experiment.ResultColumn;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.figures.Figure;
import viexplorer.figures.FigureType;
import viexplorer.kinds.text.ProblemText;
import viexplorer.kinds.text.TextKind;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentModel;
import viexplorer.ui.common.ExperimentPage;
import viexplorer.ui.common.FigurePane;
import viexplorer.ui.common.FileChoosers;
import viexplorer.ui.common.Picker;
import viexplorer.ui.common.Segments;
import viexplorer.ui.common.Sidebar;
import viexplorer.ui.internal.RunsColumn;

/** One problem solved: its picture, with the chart and the results beside it, on one timeline. */
final class ProblemPage extends ExperimentPage {
    private static final double LEAST_PICTURE_EMS = 29.5;
    private static final double LEAST_COLUMN_EMS = 27;
    private static final double COLUMN_SHARE = 0.4;

    private static final int LONGEST_CAPTION = 300;

    private final Node view;

    /** The id of the figure that was asked for, which shows wherever the problem has it. */
    private String wantedFigure = "";

    ProblemPage(AppModel app, FileChoosers choosers, Consumer<ProblemText> open, Runnable browse) {
        super(new ExperimentModel(app, workspace -> workspace.setupOn(Screen.PROBLEMS)));
        Sidebar sidebar = new Sidebar(app);
        new ProblemControls(model, choosers).addTo(sidebar, open, browse);
        VBox beside = Controls.styled(new RunsColumn(model, column -> column != ResultColumn.ANSWER), "ruled-left");
        HBox figures = new HBox(picture(), beside);
        beside.prefWidthProperty()
                .bind(Bindings.max(
                        app.ems(LEAST_COLUMN_EMS), figures.widthProperty().multiply(COLUMN_SHARE)));
        beside.minWidthProperty().bind(app.ems(22));
        view = frame(sidebar, figures);
    }

    static String titleOf(Setup setup) {
        String words = setup.kind().inWords(setup);
        return setup.find(TextKind.TEXT)
                .map(ProblemText::title)
                .orElse(words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
    }

    @Override
    public Node view() {
        return view;
    }

    /** The problem stays, with the files that it reads. */
    @Override
    public void reset() {
        playback.pause();
        Setup setup = model.setup().get();
        model.resetTo(
                setup.isSet(TextKind.TEXT)
                        ? setup.keeping(option -> option.equals(TextKind.TEXT)
                                || setup.kind().files().contains(option))
                        : setup.kind().example());
    }

    private Node picture() {
        FigurePane<Figure> figure =
                Controls.growing(new FigurePane<>("answer", "The picture of the answer", model.app()));
        Consumer<Outcome> draw = outcome -> {
            FigureType type = shownOf(outcome.setup());
            figure.show(() -> type.of(outcome));
        };
        model.onOutcome(draw);
        Picker<FigureType> figures = new Picker<>("picture", "Picture", FigureType::label, type -> {
            wantedFigure = type.id();
            model.outcome().get().ifPresent(draw);
        });
        Node layout = Segments.of(ViewOptions.LAYOUT, model);
        Label caption = Controls.named("problem-caption", Controls.sentence("caption"));
        model.onSetup(setup -> {
            figures.present(picturesOf(setup), shownOf(setup));
            figures.setVisible(picturesOf(setup).size() > 1);
            Controls.show(layout, ViewOptions.LAYOUT.appliesTo(setup));
        });
        // A lesson silences the description, since it may give an answer away.
        caption.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> model.setup()
                                .get()
                                .find(TextKind.TEXT)
                                .filter(text -> !model.app().inLesson().get())
                                .map(text -> shortened(text.script().description()))
                                .orElse(""),
                        model.setup(),
                        model.app().inLesson()));
        figure.setPrefHeight(0);
        HBox header = Controls.styled(
                Controls.row(figures, Controls.spacer(), focusPicker(), layout, pinButton()), "panel-header");
        VBox picture = Controls.growing(new VBox(header, caption, keepInsideOffer(), figure));
        picture.setPrefWidth(0);
        picture.minWidthProperty().bind(model.app().ems(LEAST_PICTURE_EMS));
        return picture;
    }

    /** A long description would push the picture out. */
    private static String shortened(String description) {
        return description.length() > LONGEST_CAPTION ? description.substring(0, LONGEST_CAPTION) + "…" : description;
    }

    /** A kind that names no figure of its own has the first that suits it. */
    private static List<FigureType> picturesOf(Setup setup) {
        List<FigureType> offered = FigureType.offeredFor(setup);
        return offered.subList(
                0,
                Math.max(1, Math.min(offered.size(), setup.kind().figures(setup).size())));
    }

    private FigureType shownOf(Setup setup) {
        List<FigureType> pictures = picturesOf(setup);
        return pictures.stream()
                .filter(type -> type.id().equals(wantedFigure))
                .findFirst()
                .orElse(pictures.get(0));
    }

    private Node keepInsideOffer() {
        Option<Boolean> option = MethodOptions.KEEP_INSIDE;
        Label sentence = Controls.growing(Controls.sentence("label"));
        Button toggle = Controls.button(
                "offer-keep-inside",
                "",
                () -> model.set(option, !model.setup().get().get(option)));
        HBox offer = Controls.styled(new HBox(sentence, toggle), "notice");
        Controls.show(offer, false);
        model.onOutcome(outcome -> {
            boolean on = outcome.setup().get(option);
            if (on || !outcome.isBusy()) {
                Controls.show(
                        offer,
                        on
                                || outcome.lanes().stream()
                                        .filter(lane -> !lane.variant().pinned())
                                        .flatMap(lane -> lane.report().stream())
                                        .anyMatch(report -> report.message().contains("--" + option.id())));
                sentence.setText(
                        on
                                ? "Each step replaces w by P(w), so no theorem is claimed."
                                : "A run failed outside C, where F is undefined.");
                toggle.setText(on ? "Turn off" : "Keep inside C");
            }
        });
        return offer;
    }
}
