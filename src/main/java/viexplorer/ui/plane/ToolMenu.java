package viexplorer.ui.plane;

import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Region;
import viexplorer.experiment.Option;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.internal.PlaneOptions;
import viexplorer.experiment.internal.PlaneOptions.Tool;
import viexplorer.problems.PlaneProblem;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentModel;

/** The one control of the plane's tools. */
final class ToolMenu {
    private ToolMenu() {}

    /** {@code chosen} runs once a tool has been picked. */
    static MenuButton of(ExperimentModel model, Runnable chosen) {
        Option<Tool> option = PlaneOptions.TOOL;
        MenuButton menu = Controls.explained(
                Controls.named(option.id(), new MenuButton(option.label())), option.label(), option.help());
        menu.setMinWidth(Region.USE_PREF_SIZE);
        ToggleGroup group = new ToggleGroup();
        for (Tool tool : option.choices()) {
            RadioMenuItem item = new RadioMenuItem(tool.label());
            item.setId(option.id() + "-" + tool.id());
            item.setToggleGroup(group);
            item.setOnAction(event -> {
                model.edit(setup -> using(setup, tool));
                chosen.run();
            });
            model.onSetup(setup -> item.setSelected(setup.get(option) == tool));
            menu.getItems().add(item);
        }
        MenuItem level = flag(PlaneOptions.SOLUTION_LEVEL, model);
        model.onOutcome(outcome -> {
            boolean gradient = ((PlaneProblem) outcome.problem()).landscape().isGradient();
            level.setDisable(!gradient);
            level.setText(PlaneOptions.SOLUTION_LEVEL.label() + (gradient ? "" : " (F is no gradient)"));
        });
        MenuItem unmark = new MenuItem("Remove the marked points");
        unmark.setOnAction(event -> model.edit(setup -> setup.without(PlaneOptions.MARKS)));
        model.onSetup(setup -> unmark.setVisible(setup.isSet(PlaneOptions.MARKS)));
        menu.getItems().addAll(new SeparatorMenuItem(), level, flag(PlaneOptions.HIDE_ANSWER, model), unmark);
        return menu;
    }

    /** The probe keeps its point from one of its forms to the other. */
    private static Setup using(Setup setup, Tool tool) {
        Tool before = setup.get(PlaneOptions.TOOL);
        if (tool == before) {
            return setup;
        }
        Setup raced = setup.with(PlaneOptions.TOOL, tool)
                .without(ViewOptions.MODE, ViewOptions.K, ViewOptions.PART, ViewOptions.FOLLOW, PlaneOptions.HOLD);
        if (tool.mapsStarts() && before.mapsStarts()) {
            return raced;
        }
        Setup fitted = raced.without(ViewOptions.REGION, PlaneOptions.SECOND_POINT);
        return tool.probes() && before.probes() ? fitted : fitted.without(PlaneOptions.POINT);
    }

    private static MenuItem flag(Option<Boolean> option, ExperimentModel model) {
        CheckMenuItem item = new CheckMenuItem(option.label());
        item.setId(option.id());
        item.setOnAction(event -> model.set(option, item.isSelected()));
        model.onSetup(setup -> item.setSelected(setup.get(option)));
        return item;
    }
}
