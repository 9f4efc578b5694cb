package viexplorer.ui.internal.editor;

import java.util.*;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.*;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import viexplorer.ui.common.*;

/** At the start, a bar with the newest texts that were never saved. */
final class DraftOffer extends HBox {
    private static final int MOST_OFFERED = 3;

    private final HBox buttons = Controls.row();

    DraftOffer(Drafts drafts, Consumer<Draft> open) {
        Controls.shownWhen(Bindings.isNotEmpty(buttons.getChildren()), Controls.styled(this, "notice"));
        new LatestTask(sentence -> {}).submit(() -> Map.entry(drafts.read(), drafts.hasNews()), found -> {
            drafts.add(found.getKey());
            if (!found.getKey().isEmpty() && found.getValue()) {
                offer(drafts, open);
            }
        });
    }

    /** Once one of the texts is open, the bar has done its work. */
    void withdraw() {
        buttons.getChildren().clear();
    }

    private void offer(Drafts drafts, Consumer<Draft> open) {
        drafts.all().stream()
                .limit(MOST_OFFERED)
                .forEach(draft -> buttons.getChildren()
                        .add(Controls.button(
                                "draft-" + buttons.getChildren().size(),
                                "Open " + draft.name(),
                                () -> open.accept(draft))));
        getChildren()
                .setAll(
                        new Label("Text that was not saved has been kept, under File ▸ Unsaved texts."),
                        buttons,
                        Controls.spacer(),
                        Controls.iconButton("dismiss-drafts", Feather.X, "Dismiss. The texts stay.", () -> {
                            withdraw();
                            drafts.dismissNews();
                        }));
    }
}
