package viexplorer.studies;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import viexplorer.experiment.Workspace;
import viexplorer.io.Checksum;
import viexplorer.solver.Choice;
import viexplorer.solver.Status;

/**
 * A sweep's runs as one text among the saved choices, so that an opened sweep need not run again. The text is a digest of
 * what was run, a colon, and the runs, deflated and in Base64.
 */
record KeptRuns(Map<Sweep.Task, Sweep.Done> done, double seconds) {
    /** A saved setup holds 1 MB in all. */
    private static final int LONGEST = 600_000;

    private static final int MOST_READINGS = 1000;

    Map<String, String> over(Map<String, String> saved, Grid grid) {
        Map<String, String> texts = new TreeMap<>(saved);
        String text = digest(grid) + ":" + Base64.getEncoder().encodeToString(bytes(grid));
        texts.compute(Workspace.RESULTS, (same, old) -> done.isEmpty() || text.length() > LONGEST ? null : text);
        return texts;
    }

    /** Empty where the runs are of another sweep or other data, or are damaged. */
    static Optional<KeptRuns> read(Map<String, String> saved, Grid grid, int longestAnswer) {
        String[] parts = saved.getOrDefault(Workspace.RESULTS, "").split(":", -1);
        if (parts.length != 2 || !parts[0].equals(digest(grid))) {
            return Optional.empty();
        }
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(parts[1])))))) {
            double seconds = in.readDouble();
            Map<Sweep.Task, Sweep.Done> done = new HashMap<>();
            for (Sweep.Task task : tasks(grid)) {
                if (in.readBoolean()) {
                    done.put(task, readRun(in, longestAnswer));
                }
            }
            // Reading to the end makes the inflater test its checksum.
            return in.read() < 0 ? Optional.of(new KeptRuns(done, seconds)) : Optional.empty();
        } catch (IOException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    private byte[] bytes(Grid grid) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
            out.writeDouble(seconds);
            for (Sweep.Task task : tasks(grid)) {
                Sweep.Done run = done.get(task);
                out.writeBoolean(run != null);
                if (run != null && bytes.size() <= LONGEST) {
                    writeRun(out, run);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void writeRun(DataOutputStream out, Sweep.Done run) throws IOException {
        Trial trial = run.trial();
        out.writeUTF(trial.status().id());
        out.writeInt(trial.iterations());
        out.writeLong(trial.evaluations());
        out.writeDouble(trial.objective());
        out.writeDouble(trial.error());
        out.writeBoolean(trial.succeeded());
        out.writeDouble(trial.residual());
        out.writeInt(trial.readings().size());
        for (Map.Entry<String, Double> reading : trial.readings().entrySet()) {
            out.writeUTF(reading.getKey());
            out.writeDouble(reading.getValue());
        }
        out.writeDouble(run.radius());
        out.writeInt(run.answer().length);
        for (double entry : run.answer()) {
            out.writeDouble(entry);
        }
    }

    private static Sweep.Done readRun(DataInputStream in, int longestAnswer) throws IOException {
        Map<String, Double> readings = new LinkedHashMap<>();
        Trial trial = new Trial(
                Choice.parse(Status.class, "status", in.readUTF()),
                in.readInt(),
                in.readLong(),
                in.readDouble(),
                in.readDouble(),
                in.readBoolean(),
                in.readDouble(),
                Collections.unmodifiableMap(readings));
        for (int left = count(in, MOST_READINGS); left > 0; left--) {
            readings.put(in.readUTF(), in.readDouble());
        }
        double radius = in.readDouble();
        double[] answer = new double[count(in, longestAnswer)];
        for (int i = 0; i < answer.length; i++) {
            answer[i] = in.readDouble();
        }
        return new Sweep.Done(trial, radius, answer);
    }

    private static int count(DataInputStream in, int most) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > most) {
            throw new IOException("A count is out of range");
        }
        return count;
    }

    private static List<Sweep.Task> tasks(Grid grid) {
        return grid.spots().stream()
                .filter(spot -> grid.standIn(spot).equals(spot))
                .flatMap(spot -> IntStream.range(0, grid.seeds()).mapToObj(seed -> new Sweep.Task(spot, seed)))
                .toList();
    }

    /** Of all that the runs depend on. A data file counts by its contents, since it may have moved. */
    private static String digest(Grid grid) {
        Map<String, String> options = new TreeMap<>(
                grid.setup().keeping(option -> option.appliesTo(grid.setup())).texts());
        grid.setup()
                .files()
                .forEach((option, file) ->
                        options.put(option.id(), Checksum.of(file.file()).orElse("") + file.name()));
        String whole = List.of(
                        options,
                        new TreeMap<>(grid.setup().typedTexts()),
                        grid.spans(),
                        grid.seeds(),
                        grid.keepsAnswers())
                .toString();
        return UUID.nameUUIDFromBytes(whole.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
