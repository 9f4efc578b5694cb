package viexplorer.io.internal.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    String text() {
        return filled().collect(Collectors.joining(" "));
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(Cells::isNumber);
    }

    /** Mostly numbers, with fractions, that go up and down or end below 0: years or wavelengths in a header run one way. */
    boolean isMeasurements() {
        double[] numbers = cells.stream()
                .mapToDouble(Cells::number)
                .filter(Double::isFinite)
                .toArray();
        long directions = IntStream.range(1, numbers.length)
                .mapToObj(i -> numbers[i] > numbers[i - 1])
                .distinct()
                .count();
        return filled().count() - numbers.length <= 1
                && Arrays.stream(numbers).anyMatch(value -> value % 1 != 0)
                && (directions > 1 || numbers[numbers.length - 1] < 0);
    }

    boolean startsWithWord() {
        return Cells.isWord(cell(indent()));
    }

    /** Words and no numbers, as in a title or a header. */
    boolean isWords() {
        return !hasNumber() && cells.stream().anyMatch(Cells::isWord);
    }
}
