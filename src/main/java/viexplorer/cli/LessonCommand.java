package viexplorer.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import viexplorer.figures.Typeset;
import viexplorer.lessons.Lesson;

@Command(
        name = "lesson",
        description = "Solves every step of a lesson and checks its claims. Exits with 3 if one fails.")
final class LessonCommand extends Subcommand {
    @Parameters(paramLabel = "FILE.lesson", description = "The lesson to check.")
    private Path file = Path.of("");

    @Override
    public Integer call() {
        Lesson lesson = Typeset.check(Lesson.read(file));
        List<String> failures = lesson.check();
        failures.forEach(out()::println);
        int claims =
                lesson.steps().stream().mapToInt(step -> step.claims().size()).sum();
        out().println(lesson.title() + ": " + lesson.steps().size() + " steps run, " + (claims - failures.size())
                + " of " + claims + " claims hold.");
        return failures.isEmpty() ? Commands.DONE : Commands.NOT_CONVERGED;
    }
}
