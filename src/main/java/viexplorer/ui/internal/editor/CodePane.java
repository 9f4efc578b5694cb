package viexplorer.ui.internal.editor;

import java.util.*;
import java.util.function.Consumer;
import javafx.beans.property.*;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import viexplorer.base.internal.OperatingSystem;
import viexplorer.language.*;
import viexplorer.language.internal.Limits;
import viexplorer.ui.common.Controls;

/** The text as it is typed: highlighted, with line numbers, undo, and a mark under a mistake. */
final class CodePane extends StackPane {
    private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");

    private final CodeArea area;
    private final IntegerProperty markedLine = new SimpleIntegerProperty();
    private Dialect dialect = Dialect.METHOD;
    private Optional<Place> mark = Optional.empty();
    private boolean replacing;

    CodePane(Consumer<String> typed, Consumer<String> refused) {
        area = new CodeArea() {
            /** Laying out a whole data file would freeze the window. */
            @Override
            public void paste() {
                String pasted = Objects.requireNonNullElse(
                        Clipboard.getSystemClipboard().getString(), "");
                if (getLength() - getSelection().getLength() + pasted.length() > Limits.CHARACTERS) {
                    refused.accept(
                            "Nothing was pasted. " + Limits.tooLong(Place.START).reason());
                } else {
                    super.paste();
                }
            }
        };
        Controls.named("code", Controls.styled(area, Editor.TAKES_KEYS)).setAccessibleText("The text");
        area.setStyle("-fx-font-family: '" + fixedWidthFont() + "';");
        area.setWrapText(true);
        area.setParagraphGraphicFactory(this::lineNumber);
        area.plainTextChanges().subscribe(change -> {
            highlight(Optional.empty());
            if (!replacing) {
                typed.accept(area.getText());
            }
        });
        getChildren().add(new VirtualizedScrollPane<>(area));
    }

    /** Shows another draft, with nothing to undo. */
    void load(String text, Dialect language) {
        dialect = language;
        show(text);
        area.getUndoManager().forgetHistory();
        area.moveTo(0, area.getParagraphLength(0));
        area.showParagraphAtTop(0);
        highlight(Optional.empty());
    }

    /** Changes the text in one step that can be undone. */
    void show(String text) {
        if (!text.equals(area.getText())) {
            int caret = area.getCaretPosition();
            replacing = true;
            area.getUndoManager().preventMerge();
            area.replaceText(text);
            area.getUndoManager().preventMerge();
            replacing = false;
            area.moveTo(Math.min(caret, area.getLength()));
        }
    }

    void mark(Optional<Place> place) {
        if (!place.equals(mark)) {
            highlight(place);
        }
    }

    void goTo(Place place) {
        area.moveTo(Math.min(place.end(), area.getLength()));
        area.requestFollowCaret();
        area.requestFocus();
    }

    Node keyTarget() {
        return area;
    }

    /** From 0. */
    ObservableValue<Integer> caretLine() {
        return area.currentParagraphProperty();
    }

    private void highlight(Optional<Place> mistake) {
        mark = mistake;
        markedLine.set(mistake.map(Place::line).orElse(0));
        String text = area.getText();
        if (text.isEmpty()) {
            return;
        }
        String[] kinds = new String[text.length()];
        Arrays.fill(kinds, "plain");
        for (Token token : Token.scan(text, dialect)) {
            int end = Math.min(token.place().end(), text.length());
            Arrays.fill(
                    kinds,
                    Math.min(token.place().offset(), end),
                    end,
                    token.kind().name().toLowerCase(Locale.ROOT));
        }
        BitSet marked = new BitSet();
        mark.ifPresent(place -> {
            // What is missing at the end of a line has no characters, so the one before it is marked.
            int end = text.substring(0, Math.min(Math.max(place.end(), place.offset() + 1), text.length()))
                    .stripTrailing()
                    .length();
            marked.set(Math.max(0, Math.min(place.offset(), end - 1)), end);
        });
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        for (int from = 0, to = 1; to <= text.length(); to++) {
            if (to == text.length() || !kinds[to].equals(kinds[from]) || marked.get(to) != marked.get(from)) {
                String kind = "token-" + kinds[from];
                spans.add(marked.get(from) ? List.of(kind, "wrong") : List.of(kind), to - from);
                from = to;
            }
        }
        restyle(spans.create());
    }

    /** A line that is styled anew is laid out anew, so only those that differ are. */
    private void restyle(StyleSpans<Collection<String>> spans) {
        for (int line = 0, start = 0; line < area.getParagraphs().size(); line++) {
            int length = area.getParagraphLength(line);
            if (length > 0) {
                StyleSpans<Collection<String>> wanted = spans.subView(start, start + length);
                if (!wanted.equals(area.getStyleSpans(line))) {
                    area.setStyleSpans(line, 0, wanted);
                }
            }
            start += length + 1;
        }
    }

    private Node lineNumber(int index) {
        Label number = Controls.styled(new Label(Integer.toString(index + 1)), "line-number");
        number.setMaxHeight(Double.MAX_VALUE);
        // Bound and not listened to, so that a number which has scrolled away can be collected.
        BooleanProperty marked = new SimpleBooleanProperty();
        marked.subscribe(now -> number.pseudoClassStateChanged(MARKED, now));
        marked.bind(markedLine.isEqualTo(index + 1));
        number.setUserData(marked);
        return number;
    }

    private static String fixedWidthFont() {
        return switch (OperatingSystem.current()) {
            case WINDOWS -> "Consolas";
            case MAC -> "Menlo";
            default -> "Monospaced";
        };
    }
}
