package viexplorer.lessons;

import static viexplorer.lessons.LessonParser.joined;
import static viexplorer.lessons.LessonParser.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.experiment.Kinds;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.experiment.SetupFile;
import viexplorer.experiment.TypedTexts;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.internal.PlaneOptions;

/** A step that is being read. */
final class StepDraft {
    private static final int MOST_CHOICES = 5;
    private static final int MOST_CONTROLS = 6;
    private static final double SLOWEST = 0.01;
    private static final double FASTEST = 100;
    private static final Pattern DIRECTIVE = Pattern.compile("@([a-z]*)\\s*(.*)", Pattern.DOTALL);

    private final String heading;
    private final Path file;
    private final TypedTexts typed;
    private final List<String> choices = new ArrayList<>();
    private final List<Claim> claims = new ArrayList<>();
    private final List<String> controls = new ArrayList<>();
    private final Map<String, String> revealed = new LinkedHashMap<>();
    private List<String> figures = List.of();
    private Optional<Staging.Stop> stop = Optional.empty();
    private Setup setup;
    private String text = "";
    private String question = "";
    private String answer = "";
    private String highlight = "";
    private int right = -1;
    private boolean plays;
    private double speed = 1;

    /** It goes on from the setup of the step before, but not from its place on the timeline, nor what it marked or hid. */
    StepDraft(String heading, Setup before, Path file, TypedTexts typed) {
        this.heading = heading;
        this.file = file;
        this.typed = typed;
        setup = before.without(ViewOptions.K, ViewOptions.PART, PlaneOptions.MARKS, PlaneOptions.HIDE_ANSWER);
    }

    void take(String line) {
        Matcher directive = DIRECTIVE.matcher(line);
        if (!directive.matches()) {
            text = joined(text, line);
            return;
        }
        String rest = directive.group(2);
        switch (directive.group(1)) {
            case "setup" -> setup = changed(Setup.DEFAULT, options(rest));
            case "change" -> setup = changed(setup, options(rest));
            case "reveal" -> {
                revealed.putAll(options(rest));
                // A mistake is refused on its own line.
                changed(setup, revealed);
            }
            case "figure" -> figures = names(rest, 2, "@figure");
            case "controls" -> names(rest, MOST_CONTROLS, "@controls").forEach(name -> controls.add(control(name)));
            case "highlight" -> highlight = control(rest);
            case "play" -> plays = true;
            case "speed" -> speed = speed(rest);
            case "stop" -> stop = Optional.of(stop(options(rest)));
            case "ask" -> question = joined(question, rest);
            case "wrong" -> choices.add(joined("", rest));
            case "right" -> {
                right = right < 0 ? choices.size() : MOST_CHOICES;
                choices.add(joined("", rest));
            }
            case "answer" -> answer = joined(answer, rest);
            case "claim" -> claims.add(Claim.parse(rest));
            default ->
                throw new BadInputException(
                        BadInputException.quote(line)
                                + " is none of @setup, @change, @file, @figure, @controls, @highlight, @play, @speed, @stop, @ask, @right, @wrong, @answer, @reveal and @claim.");
        }
    }

    Lesson.Step finish() {
        boolean asks = !question.isEmpty() || !choices.isEmpty() || !answer.isEmpty();
        refuseIf(
                asks
                        && (question.isEmpty()
                                || answer.isEmpty()
                                || right < 0
                                || right >= MOST_CHOICES
                                || choices.size() < 2
                                || choices.size() > MOST_CHOICES),
                "needs for its question an @ask, one @right, one to four @wrong and an @answer.");
        refuseIf(
                Stream.of(text, question, answer)
                        .anyMatch(words -> Passage.of(words).isEmpty()),
                "has a $ that opens a formula and none that closes it; write \\$ for a dollar sign.");
        refuseIf(!asks && !revealed.isEmpty(), "has a @reveal but no question; write @change.");
        refuseIf(!plays && stop.isPresent(), "has a @stop but no @play.");
        refuseIf(controls.size() > MOST_CONTROLS, "names more than " + MOST_CONTROLS + " controls.");
        Setup answered = changed(setup, revealed);
        refuseIf(Screen.of(answered) != Screen.of(setup), "has a @reveal that turns to another screen.");
        stop.ifPresent(place -> {
            refuseIf(
                    Double.isFinite(place.part()) && answered.get(ViewOptions.MODE) != ViewOptions.Mode.STEP,
                    "stops at a --part, which needs --mode step.");
            refuseIf(place.k() < answered.find(ViewOptions.K).orElse(0.0), "stops before the --k that it plays from.");
        });
        return new Lesson.Step(
                heading,
                setup,
                text,
                highlight,
                plays,
                asks
                        ? Optional.of(new Lesson.Question(question, List.copyOf(choices), right, answer))
                        : Optional.empty(),
                List.copyOf(claims),
                new Staging(figures, List.copyOf(controls), speed, stop, answered));
    }

    private void refuseIf(boolean wrong, String why) {
        if (wrong) {
            throw new BadInputException("The step " + BadInputException.quote(heading) + " " + why);
        }
    }

    private Setup changed(Setup base, Map<String, String> options) {
        Map<String, String> resolved = new LinkedHashMap<>(options);
        Kinds.all().stream()
                .flatMap(kind -> kind.files().stream())
                .distinct()
                .forEach(option ->
                        resolved.computeIfPresent(option.id(), (id, path) -> SetupFile.resolve(option, path, file)));
        return base.withTexts(resolved, typed);
    }

    /** An option, a button, or a param of the problem or of the method in focus. */
    private String control(String name) {
        boolean isOwn = Stream.concat(setup.parameters().stream(), setup.focused().ownParameters().stream())
                .anyMatch(parameter -> parameter.id().equals(name));
        return isOwn || List.of("pin", "edit").contains(name)
                ? name
                : Setup.option(name).id();
    }

    private static List<String> names(String text, int most, String directive) {
        List<String> names = List.of(text.split("[\\s,]+", -1));
        if (names.contains("") || names.size() > most) {
            throw new BadInputException(directive + " takes from 1 to " + most + " names, with spaces between them.");
        }
        return names;
    }

    private static double speed(String text) {
        double speed = Numbers.parse(text);
        if (!(speed >= SLOWEST && speed <= FASTEST)) {
            throw new BadInputException(
                    "The speed must be from " + Numbers.exact(SLOWEST) + " to " + Numbers.exact(FASTEST) + ".");
        }
        return speed;
    }

    private static Staging.Stop stop(Map<String, String> options) {
        String k = options.remove(ViewOptions.K.id());
        String part = options.remove(ViewOptions.PART.id());
        if (k == null || !options.isEmpty()) {
            throw new BadInputException("@stop takes --k and perhaps --part, as in @stop --k 30.");
        }
        return new Staging.Stop(
                Math.floor(ViewOptions.K.parse(k)),
                part == null ? Double.POSITIVE_INFINITY : Math.floor(ViewOptions.PART.parse(part)));
    }
}
