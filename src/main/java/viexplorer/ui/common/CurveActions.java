package viexplorer.ui.common;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.util.Subscription;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Setup;
import viexplorer.experiment.Variant;
import viexplorer.experiment.Variants;
import viexplorer.ui.internal.EditItems;

/** What can be done to one curve, from the list of curves, the results or the Pin button. */
final class CurveActions {
    private CurveActions() {}

    static void pin(ExperimentModel model, Variant curve) {
        if (curve.pinned()) {
            model.app().confirmation().set(curve.label() + " is pinned already.");
        } else {
            attempt(model, setup -> Variants.pin(setup, curve));
        }
    }

    static void setHidden(ExperimentModel model, String key, boolean hidden) {
        attempt(model, setup -> Variants.change(setup, key, curve -> curve.hidden(hidden)));
    }

    static void remove(ExperimentModel model, String key) {
        attempt(model, setup -> Variants.remove(setup, curve -> curve.key().equals(key)));
    }

    /** An empty name gives the curve its usual one again. */
    static void rename(ExperimentModel model, String key, String name) {
        attempt(
                model,
                setup -> Variants.change(setup, key, curve -> name.equals(curve.label()) ? curve : curve.named(name)));
    }

    static ContextMenu menu(ExperimentModel model, Variant curve) {
        MenuItem pin = Controls.item("curve-pin", "Pin", () -> pin(model, curve));
        pin.setDisable(curve.pinned());
        return new ContextMenu(
                pin,
                EditItems.item(model.app(), curve.algorithm()),
                Controls.item("curve-rename", "Rename", () -> model.renaming().set(curve.key())),
                Controls.item("curve-hide", "Hide", () -> setHidden(model, curve.key(), true)),
                Controls.item("curve-remove", "Remove", () -> remove(model, curve.key())));
    }

    /** Lights the curve in every figure while the mouse is over the node, and the node while the curve is lit. */
    static Subscription lightWith(Node node, Supplier<String> key, AppModel app) {
        node.setOnMouseEntered(mouse -> app.litCurve().set(key.get()));
        node.setOnMouseExited(mouse -> app.litCurve().set(""));
        return app.litCurve().subscribe(any -> showLight(node, key.get(), app));
    }

    static void showLight(Node node, String key, AppModel app) {
        node.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("lit"),
                !key.isEmpty() && key.equals(app.litCurve().get()));
    }

    private static void attempt(ExperimentModel model, UnaryOperator<Setup> change) {
        try {
            model.edit(change);
        } catch (BadInputException e) {
            model.app().confirmation().set(e.sentence());
        }
    }
}
