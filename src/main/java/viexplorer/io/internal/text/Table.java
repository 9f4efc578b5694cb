package viexplorer.io.internal.text;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import viexplorer.base.BadInputException;
import viexplorer.io.internal.ReadResult;

/** The numbers of a text file or sheet, row by row, with the first fault of each column that has one. */
public record Table(
        int rows,
        int columns,
        List<String> names,
        NumberBlocks values,
        Map<Integer, Fault> faults,
        List<String> notes) {
    record Fault(int line, int column, String sentence) {}

    public double[] column(int column) {
        Fault fault = faults.get(column);
        if (fault != null) {
            throw new BadInputException(fault.sentence());
        }
        double[] numbers = new double[rows];
        Arrays.setAll(numbers, row -> values.get(row * columns + column));
        return numbers;
    }

    Table withNotes(List<String> more) {
        return new Table(
                rows,
                columns,
                names,
                values,
                faults,
                Stream.concat(notes.stream(), more.stream()).toList());
    }

    public void addTo(ReadResult result, String name) {
        result.accept(name, matrix());
        result.notes().addAll(notes);
    }

    private DMatrixRMaj matrix() {
        if (!faults.isEmpty()) {
            Comparator<Fault> readingOrder =
                    Comparator.comparingInt(Fault::line).thenComparingInt(Fault::column);
            throw new BadInputException(
                    Collections.min(faults.values(), readingOrder).sentence());
        }
        return DMatrixRMaj.wrap(rows, columns, values.toArray());
    }
}
