package viexplorer.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Builds release 1 from its commit, and takes each measure on it and on this code in turn, in JVMs of their own. */
public final class AgainstRelease1 {
    private static final String COMMIT = "5735e53";
    private static final Path FOLDER = Path.of("target", "release-1");
    private static final String ONE_THREAD = "-XX:ActiveProcessorCount=1";
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final int SOLVES = 3;
    private static final int LAUNCHES = 9;

    private AgainstRelease1() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path old = jar(release1());
        Path now = jar(Path.of(""));
        System.out.printf("%-44s %10s %10s %7s%n", "seconds", "release 1", "now", "ratio");
        inTurns(SOLVES, List.of("iPC II-2 at 1200x5120, one thread"), old, now, jar -> solve(jar, "large", ONE_THREAD));
        inTurns(SOLVES, List.of("the same, with every core"), old, now, jar -> solve(jar, "large"));
        inTurns(
                SOLVES,
                List.of("seven methods with histories, one thread"),
                old,
                now,
                jar -> solve(jar, "seven", ONE_THREAD));
        inTurns(
                LAUNCHES,
                List.of("launch to the first solved picture", "launch to all seven results"),
                old,
                now,
                jar -> launch(jar));
        Path classes = Path.of("target", "launch-classes.txt");
        String archive = "-XX:SharedArchiveFile=" + Path.of("target", "launch.jsa");
        launch(now, "-XX:DumpLoadedClassList=" + classes);
        run(
                Path.of(""),
                JAVA,
                "-Xshare:dump",
                "-Xlog:cds*=off",
                "-XX:SharedClassListFile=" + classes,
                archive,
                "-cp",
                now.toString());
        inTurns(
                LAUNCHES,
                List.of("the first picture, with -Prun's archive", "all seven results, with it"),
                old,
                now,
                jar -> jar.equals(now) ? launch(jar, archive) : launch(jar));
    }

    private interface Measure {
        double[] secondsOn(Path jar) throws IOException, InterruptedException;
    }

    /** Prints the median of each of a measure's times. */
    private static void inTurns(int turns, List<String> names, Path old, Path now, Measure measure)
            throws IOException, InterruptedException {
        double[][] before = new double[turns][];
        double[][] after = new double[turns][];
        for (int i = 0; i < turns; i++) {
            before[i] = measure.secondsOn(old);
            after[i] = measure.secondsOn(now);
        }
        for (int i = 0; i < names.size(); i++) {
            System.out.printf(
                    "%-44s %10.3f %10.3f %7.2f%n",
                    names.get(i), median(before, i), median(after, i), median(before, i) / median(after, i));
        }
    }

    private static Path release1() throws IOException, InterruptedException {
        if (!Files.isDirectory(FOLDER)) {
            run(Path.of(""), "git", "clone", "--quiet", "--no-checkout", ".", FOLDER.toString());
            run(FOLDER, "git", "checkout", "--quiet", COMMIT);
        }
        return FOLDER;
    }

    private static Path jar(Path project) throws IOException, InterruptedException {
        run(project, "sh", "mvnw", "-q", "-P-checks", "-Dmaven.test.skip", "package");
        return project.resolve(Path.of("target", "vi-explorer.jar"));
    }

    private static double[] solve(Path jar, String measure, String... flags) throws IOException {
        try (BufferedReader out =
                start(jar, flags, Measured.class.getName(), measure).inputReader(StandardCharsets.UTF_8)) {
            return new double[] {Double.parseDouble(nextLine(out))};
        }
    }

    /** Needs a display. Each launch has an empty home, and so opens on the paper's problem. */
    private static double[] launch(Path jar, String... flags) throws IOException, InterruptedException {
        long began = System.nanoTime();
        Process process = start(jar, flags, "-Dviexplorer.home=" + FOLDER.resolve("no-home"), Launch.class.getName());
        double[] seconds = new double[2];
        try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            for (int i = 0; i < seconds.length; i++) {
                nextLine(out);
                seconds[i] = (System.nanoTime() - began) / 1e9;
            }
        }
        process.waitFor();
        return seconds;
    }

    private static String nextLine(BufferedReader out) throws IOException {
        return Objects.requireNonNull(out.readLine(), "The measure ended without its result.");
    }

    private static Process start(Path jar, String[] flags, String... arguments) throws IOException {
        String benchmarks = new File(URI.create(Measured.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()))
                .getPath();
        List<String> command = Stream.of(
                        new String[] {JAVA, "-Xmx1g", "-cp", jar + File.pathSeparator + benchmarks}, flags, arguments)
                .flatMap(Arrays::stream)
                .toList();
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    private static void run(Path folder, String... command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command)
                        .directory(folder.toAbsolutePath().toFile())
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed");
        }
    }

    private static double median(double[][] turns, int which) {
        return Arrays.stream(turns).mapToDouble(turn -> turn[which]).sorted().toArray()[turns.length / 2];
    }
}
