package viexplorer.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import viexplorer.io.internal.Messages;
import viexplorer.problems.Measurements;
import viexplorer.problems.Recovery;
import viexplorer.problems.Regression;
import viexplorer.solver.Method;
import viexplorer.solver.Settings;
import viexplorer.solver.Solver;

/** A table with everything that people add gives the fit of its clean twin, however it is saved. */
class DirtyTwinTest {
    private static final List<String> LEVELS = List.of("east", "north, far", "south");
    private static final List<String> GAPS = List.of("", "NA", "NaN", "?", "#N/A", "n/a");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("twins", 100));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void givesTheSameCoefficients(int seed) throws IOException {
        Random random = new Random(new Random(seed).nextLong());
        StringBuilder clean = new StringBuilder("u,flag,north,south,v,y\n");
        List<List<Object>> dirty = new ArrayList<>();
        int rows = 12 + random.nextInt(random.nextInt(5) == 0 ? 300 : 20);
        String id = oneOf(random, List.of("s", "#", "case "));
        int incomplete = 0;
        for (int i = 0; i < rows; i++) {
            double u = cents(3 * random.nextGaussian());
            double v = cents(500 + 80 * random.nextGaussian());
            boolean flag = i < 2 ? i == 0 : random.nextBoolean();
            int level = i % 3;
            double y = cents(2 * u - 0.1 * v + level + (flag ? 3 : 0) + random.nextGaussian());
            List<Object> row = new ArrayList<>(
                    List.of((i % 5 == 4 ? "#" : id) + i, u, flag ? "True" : "False", LEVELS.get(level), v, y, 7.5));
            if (i > 8 && random.nextInt(5) == 0) {
                row.set(1 + random.nextInt(5), oneOf(random, GAPS));
                incomplete++;
            } else {
                clean.append(u + "," + (flag ? 1 : 0) + "," + (level == 1 ? 1 : 0) + "," + (level == 2 ? 1 : 0) + ","
                        + v + "," + y + "\n");
            }
            dirty.add(row);
        }
        addSummaries(dirty, random);
        if (random.nextBoolean()) {
            dirty.get(random.nextInt(rows)).addAll(List.of("", "checked by Ann"));
        }
        dirty.add(0, List.of("id", "u", "flag", "region", "v", "Y", "dose"));
        if (random.nextBoolean()) {
            dirty.addAll(0, List.of(List.of("Survey of 2020"), List.of()));
        }

        Measurements twin = measure(Fixtures.write(folder.resolve("clean.csv"), clean.toString()));
        Measurements read = measure(save(dirty, random));
        assertThat(read.regression().orElseThrow().names())
                .containsExactly("u", "flag", "region=north, far", "region=south", "v", "dose");
        assertThat(read.b()).containsExactly(twin.b());
        assertThat(coefficients(read)).containsExactly(Arrays.copyOf(coefficients(twin), 6), within(1e-6));
        assertThat(String.join(" ", read.notes()).contains(Messages.count(incomplete, "row") + " of " + rows))
                .isEqualTo(incomplete > 0);
    }

    private static void addSummaries(List<List<Object>> rows, Random random) {
        List<List<Object>> data = List.copyOf(rows);
        if (random.nextBoolean()) {
            rows.add(List.of());
        }
        boolean labelled = random.nextBoolean();
        for (String label : oneOf(
                random, List.of(List.<String>of(), List.of("Total"), List.of("Mean"), List.of("Sum", "Mean", "Max")))) {
            List<Object> row = new ArrayList<>(List.of(labelled ? label : ""));
            for (int column = 1; column < data.get(0).size(); column++) {
                int at = column;
                DoubleSummaryStatistics values = data.stream()
                        .map(cells -> cells.get(at))
                        .filter(Double.class::isInstance)
                        .mapToDouble(Double.class::cast)
                        .summaryStatistics();
                double value = switch (label) {
                    case "Mean" -> values.getAverage();
                    case "Max" -> values.getMax();
                    default -> values.getSum();
                };
                row.add(values.getCount() == 0 ? "" : cents(value));
            }
            rows.add(row);
        }
    }

    private Path save(List<List<Object>> rows, Random random) throws IOException {
        if (random.nextInt(4) == 0) {
            return new WorkbookFixture()
                    .sheet("S", rows.toArray(List<?>[]::new))
                    .write(folder);
        }
        String separator = oneOf(random, List.of(",", ";", "\t", "|"));
        boolean decimalCommas = !separator.equals(",") && random.nextBoolean();
        boolean allQuoted = random.nextInt(4) == 0;
        int width =
                random.nextBoolean() ? rows.stream().mapToInt(List::size).max().orElseThrow() : 0;
        String text = rows.stream()
                .map(row -> IntStream.range(0, Math.max(width, row.size()))
                        .mapToObj(i -> i < row.size() ? row.get(i) : "")
                        .map(cell -> decimalCommas && cell instanceof Double
                                ? cell.toString().replace('.', ',')
                                : cell.toString())
                        .map(cell -> allQuoted || cell.contains(separator) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(oneOf(random, List.of("\n", "\r\n", "\r"))));
        byte[] bytes = text.getBytes(Charset.forName(oneOf(random, List.of("UTF-8", "UTF-16", "windows-1252"))));
        boolean packed = random.nextInt(4) == 0;
        Path file = folder.resolve(packed ? "dirty.csv.gz" : "dirty.csv");
        try (OutputStream out =
                packed ? new GZIPOutputStream(Files.newOutputStream(file)) : Files.newOutputStream(file)) {
            out.write(bytes);
        }
        return file;
    }

    private static Measurements measure(Path file) {
        return Regression.of(DataTable.read(new ArrayReference(file, "")), "y", List.of(), Regression.Scale.SD);
    }

    private static double[] coefficients(Measurements data) {
        Recovery problem = new Recovery(data, 0.5 * data.reach());
        double[] x = new Solver(problem.inequality(), Settings.of(Method.PC2).with(Settings.TOLERANCE, 1e-10))
                .solve(problem.start())
                .answer();
        return data.regression().orElseThrow().coefficients(x);
    }

    private static double cents(double value) {
        return Math.rint(100 * value) / 100 + 0.0;
    }

    private static <T> T oneOf(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
