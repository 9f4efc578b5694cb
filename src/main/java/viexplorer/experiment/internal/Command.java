package viexplorer.experiment.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import viexplorer.experiment.CommandText;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.Workspace;
import viexplorer.io.AtomicFile;

/** A command that does what a screen shows: its name, the setup that it runs, and its other arguments. */
public record Command(String name, Optional<Setup> setup, List<String> rest) {
    public static Command of(String name, List<String> arguments) {
        return new Command(name, Optional.empty(), arguments);
    }

    /** From all of its arguments, which start with those of the setup. */
    public static Command of(String name, Setup setup, List<String> arguments) {
        return new Command(
                name,
                Optional.of(setup),
                arguments.subList(CommandText.arguments(setup).size(), arguments.size()));
    }

    public static Command solve(Setup setup) {
        return new Command("solve", Optional.of(setup), List.of());
    }

    /** The same, writing into a folder of its own name. */
    public Command intoItsFolder() {
        return new Command(name, setup, joined(rest, List.of("--out", name)));
    }

    /** With the setup spelled out as options. A typed text is then only named. */
    public List<String> arguments() {
        return joined(setup.map(CommandText::arguments).orElse(List.of()), rest);
    }

    public String line() {
        return CommandText.line(name, arguments());
    }

    /** Whether options cannot give this very run, from any folder and whatever has been saved. */
    public boolean needsAFile(CommandShell shell) {
        return setup.filter(own -> !own.typedTexts().isEmpty()
                        || own.files().values().stream()
                                .anyMatch(data -> !data.file().isAbsolute())
                        || !shell.passes(CommandText.arguments(own)))
                .isPresent();
    }

    /** Arguments that give this very run. Where that needs a file, the setup is saved in {@code folder}. */
    public List<String> argumentsFor(CommandShell shell, Path folder) {
        if (!needsAFile(shell)) {
            return arguments();
        }
        AtomicFile.createFolder(folder);
        String json = SetupFile.toJson(
                Workspace.DEFAULT.showing(CommandText.spelled(setup.orElseThrow())), folder.resolve("setup.json"));
        // Named by its contents, so that a later copy never changes what an earlier command does.
        String id =
                UUID.nameUUIDFromBytes(json.getBytes(StandardCharsets.UTF_8)).toString();
        Path file =
                folder.resolve(id.substring(id.lastIndexOf('-') + 1) + ".json").toAbsolutePath();
        AtomicFile.writeText(file, json);
        return joined(List.of("--setup", file.toString()), rest);
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
