package viexplorer.studies;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import viexplorer.base.Numbers;
import viexplorer.solver.Method;

/** One line of the paper's tables at one tolerance, as printed. */
public record Published(Setting setting, Method method, double iterations, double objective, double error) {
    /** In the paper's order. */
    static final List<Published> ALL = read();

    /** The problem and the tolerance that seven lines share. */
    public record Setting(int table, int sparsity, double noise, double tolerance) {
        /** What the table varies: K in Table 1, the noise in Table 2. */
        public String varied() {
            return table == 1 ? Integer.toString(sparsity) : Numbers.exact(noise);
        }
    }

    /** Its iterations as a share of PC I's. */
    double share() {
        return iterations
                / ALL.stream()
                        .filter(line -> line.setting.equals(setting) && line.method == Method.PC1)
                        .findFirst()
                        .orElseThrow()
                        .iterations;
    }

    private static List<Published> read() {
        InputStream in = requireNonNull(Published.class.getResourceAsStream("published-tables.csv"));
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(in)) {
            return csv.stream().map(Published::of).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Published of(NamedCsvRecord line) {
        ToDoubleFunction<String> number = name -> Double.parseDouble(line.getField(name));
        return new Published(
                new Setting(
                        (int) number.applyAsDouble("table"),
                        (int) number.applyAsDouble("sparsity"),
                        number.applyAsDouble("noise"),
                        number.applyAsDouble("tolerance")),
                Method.ofThePaper().stream()
                        .filter(method -> method.label().equals(line.getField("method")))
                        .findFirst()
                        .orElseThrow(),
                number.applyAsDouble("iterations"),
                number.applyAsDouble("objective"),
                number.applyAsDouble("error"));
    }
}
