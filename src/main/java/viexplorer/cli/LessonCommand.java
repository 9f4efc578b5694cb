package viexplorer.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import viexplorer.figures.internal.lesson.Handout;
import viexplorer.figures.internal.lesson.StepFigures;
import viexplorer.lessons.Lesson;

@Command(
        name = "lesson",
        description =
                "Solves every step of a lesson and checks its claims. Exits with 3 if one fails. It can also write a handout.")
final class LessonCommand extends Subcommand {
    @Parameters(paramLabel = "FILE.lesson", description = "The lesson to check.")
    private Path file = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "FILE.pdf",
            description = "Also write a handout: text, figures and questions, with the answers at the end.")
    private @Nullable Path handout;

    @Override
    public Integer call() {
        Lesson lesson = StepFigures.check(Lesson.read(file));
        if (handout != null) {
            Handout.check(lesson, handout);
        }
        List<String> failures = lesson.check();
        failures.forEach(out()::println);
        int claims =
                lesson.steps().stream().mapToInt(step -> step.claims().size()).sum();
        out().println(lesson.title() + ": " + lesson.steps().size() + " steps run, " + (claims - failures.size())
                + " of " + claims + " claims hold.");
        if (handout != null) {
            Handout.write(lesson, handout);
            out().println("Wrote " + handout + ".");
        }
        return failures.isEmpty() ? Commands.DONE : Commands.NOT_CONVERGED;
    }
}
