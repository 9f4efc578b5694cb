package viexplorer.ui.shell;

import java.nio.file.Path;
import java.util.Optional;
import viexplorer.experiment.internal.Command;
import viexplorer.experiment.internal.CommandShell;
import viexplorer.ui.common.AppModel;
import viexplorer.ui.common.Controls;
import viexplorer.ui.common.LatestTask;

/** "Copy as command line". A setup that options cannot spell is saved in {@code folder}, for the command to read. */
record CommandCopier(AppModel app, Path folder) {
    static String label(CommandShell shell) {
        return "Copy as command line"
                + switch (shell) {
                    case POSIX -> "";
                    case POWERSHELL -> " for PowerShell";
                    case CMD -> " for cmd";
                };
    }

    void copy(Optional<Command> shown, CommandShell shell) {
        shown.ifPresentOrElse(
                command -> new LatestTask(app.notice()::set)
                        .submit(
                                () -> shell.line(
                                        command.name(), command.argumentsFor(shell, folder), System.getProperties()),
                                line -> {
                                    Controls.copy(line);
                                    app.confirmation().set("Copied: " + line + remark(command, shell));
                                }),
                () -> app.confirmation().set("No command does what this screen shows."));
    }

    private static String remark(Command command, CommandShell shell) {
        return command.needsAFile(shell)
                ? "\nThat file holds the setup as it is now, with any typed texts. Later edits do not change it."
                : "";
    }
}
