package viexplorer.ui.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import viexplorer.io.ArrayReference;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.ExperimentModel;

/** Says what was left out, recoded or assumed in reading the user's files. It takes no room while there is nothing to say. */
public final class NoteList extends VBox {
    private static final int MOST_NOTES = 16;

    private final Label text;
    private final String between;

    /** A list, with a note on each line. */
    public NoteList(String id) {
        this(id, "\n");
    }

    private NoteList(String id, String between) {
        this.between = between;
        text = Controls.named(id, Controls.sentence("remark"));
        getChildren().add(text);
        Controls.shownWhen(text.textProperty().isNotEmpty(), this);
    }

    /** The notes of the problem on the screen, run together to leave the room to its figure. */
    public static NoteList ofProblem(ExperimentModel model) {
        NoteList list = Controls.styled(new NoteList("data-notes", "   "), "caption");
        model.onOutcome(outcome -> list.show(
                outcome.problem().notes(),
                outcome.setup().files().values().stream()
                        .map(ArrayReference::file)
                        .toList()));
        return list;
    }

    public void show(List<String> notes, Collection<Path> files) {
        String more = notes.size() > MOST_NOTES ? between + "… and " + (notes.size() - MOST_NOTES) + " more." : "";
        text.setText(notes.stream()
                .limit(MOST_NOTES)
                .map(note -> "•\u00A0" + withShortPaths(note, files))
                .collect(Collectors.joining(between, "", more)));
    }

    /** Whoever just opened the files knows their folders. */
    public static String withShortPaths(String sentence, Collection<Path> files) {
        String shorter = sentence;
        for (Path file : files) {
            shorter = shorter.replace(file.toString(), String.valueOf(file.getFileName()));
        }
        return shorter;
    }
}
