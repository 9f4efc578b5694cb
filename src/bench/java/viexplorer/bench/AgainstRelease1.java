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
    private static final int LAUNCHES = 7;

    private AgainstRelease1() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path old = jar(release1());
        Path now = jar(Path.of(""));
        System.out.printf("%-44s %10s %10s %7s%n", "seconds", "release 1", "now", "ratio");
        print("iPC II-2 at 1200x5120, one thread", solve(old, "large", ONE_THREAD), solve(now, "large", ONE_THREAD));
        print("the same, with every core", solve(old, "large"), solve(now, "large"));
        print(
                "seven methods with histories, one thread",
                solve(old, "seven", ONE_THREAD),
                solve(now, "seven", ONE_THREAD));
        double[][] launches = new double[2][LAUNCHES];
        for (int i = 0; i < LAUNCHES; i++) {
            launches[0][i] = launch(old);
            launches[1][i] = launch(now);
        }
        print("from launch to the solved first screen", median(launches[0]), median(launches[1]));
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

    private static double solve(Path jar, String measure, String... flags) throws IOException {
        return Double.parseDouble(firstLine(
                jar, Stream.concat(Stream.of(flags), Stream.of(Measured.class.getName(), measure))));
    }

    /** Needs a display. Each launch has an empty home, and so opens on the paper's problem. */
    private static double launch(Path jar, String... flags) throws IOException {
        String home = "-Dviexplorer.home=" + FOLDER.resolve("no-home");
        long began = System.nanoTime();
        firstLine(jar, Stream.concat(Stream.of(flags), Stream.of(home, Launch.class.getName())));
        return (System.nanoTime() - began) / 1e9;
    }

    private static String firstLine(Path jar, Stream<String> arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String benchmarks = new File(URI.create(Measured.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()))
                .getPath();
        List<String> command = Stream.concat(
                        Stream.of(java, "-Xmx1g", "-cp", jar + File.pathSeparator + benchmarks), arguments)
                .toList();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            return Objects.requireNonNull(out.readLine(), () -> command + " printed nothing");
        }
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

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static void print(String measure, double old, double now) {
        System.out.printf("%-44s %10.3f %10.3f %7.2f%n", measure, old, now, old / now);
    }
}
