package viexplorer.io.internal.text;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** The trimmed cells of a line of text or a row of a sheet; {@code typed} marks those that a sheet stores as numbers. */
record Row(int line, List<String> cells, BitSet typed) {
    Row(int line, List<String> cells) {
        this(line, cells, new BitSet(0));
    }

    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The number of empty cells at the start. */
    int indent() {
        int indent = 0;
        while (indent < cells.size() && cells.get(indent).isEmpty()) {
            indent++;
        }
        return indent;
    }

    /** The number of cells up to the last one that holds something. */
    int extent() {
        int extent = cells.size();
        while (extent > 0 && cells.get(extent - 1).isEmpty()) {
            extent--;
        }
        return extent;
    }

    Stream<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty());
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(Cells::isNumber);
    }

    boolean startsWithWord() {
        return Cells.isWord(cell(indent()));
    }

    /** Words and no numbers, as in a title or a header. */
    boolean isWords() {
        return !hasNumber() && cells.stream().anyMatch(Cells::isWord);
    }
}
