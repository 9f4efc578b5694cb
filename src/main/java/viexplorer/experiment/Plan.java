package viexplorer.experiment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.language.Mistake;
import viexplorer.problems.Problem;
import viexplorer.solver.Parameter;

/**
 * The runs that a setup asks for. A curve that does not suit its problem is skipped, and the others run.
 *
 * @param problem the setup's own, which a pinned curve need not share
 */
public record Plan(Problem problem, List<Entry> entries, List<Skipped> skipped) {
    /** A curve that waits for its run, and the problem to run it on. */
    public record Entry(Lane lane, Problem problem) {}

    /**
     * A curve that is not run, with a sentence on why.
     *
     * @param mistake where the cause is in its text, such as shapes that do not fit this problem
     */
    public record Skipped(Variant variant, String reason, Optional<Mistake> mistake) {
        public String sentence() {
            return "Skipped " + variant.label() + ": " + reason;
        }
    }

    /**
     * Builds the problems, and checks each curve against its own.
     *
     * @throws BadInputException if the setup's problem cannot be built, or no curve suits
     */
    public static Plan of(Setup setup, Problems problems) {
        Map<Setup, Problem> built = new HashMap<>();
        return on(setup, part -> built.computeIfAbsent(part, problems::build));
    }

    /** The same plan, unless a curve's text has a mistake: the window goes on without that curve, and a command does not. */
    public Plan withoutMistakes() {
        skipped.forEach(curve -> curve.mistake.ifPresent(mistake -> {
            throw mistake;
        }));
        return this;
    }

    /** {@code problems} gives the problem for each of {@link #problemParts}, or refuses it. */
    static Plan on(Setup setup, Function<Setup, Problem> problems) {
        PerturbationOptions.secondObjective(setup);
        Problem own = problems.apply(setup.problemPart());
        List<Entry> entries = new ArrayList<>();
        List<Skipped> skipped = new ArrayList<>();
        for (Variant variant : setup.shownVariants()) {
            try {
                Setup part = variant.appliedTo(setup).problemPart();
                Problem problem = problems.apply(part);
                Job job = Job.of(setup, variant);
                job.check(problem);
                String difference = difference(part, setup.problemPart());
                job.withTwin()
                        .forEach(each -> entries.add(new Entry(
                                new Lane(each, Optional.empty(), Lane.State.WAITING, variant, difference), problem)));
            } catch (BadInputException unsuited) {
                skipped.add(new Skipped(
                        variant,
                        unsuited.sentence(),
                        unsuited instanceof Mistake mistake ? Optional.of(mistake) : Optional.empty()));
            }
        }
        if (entries.isEmpty()) {
            throw skipped.get(0)
                    .mistake
                    .map(BadInputException.class::cast)
                    .orElseGet(() -> new BadInputException(skipped.get(0).reason));
        }
        return new Plan(own, List.copyOf(entries), List.copyOf(skipped));
    }

    /** The problems that the curves need, with the setup's own last. */
    static Set<Setup> problemParts(Setup setup) {
        Set<Setup> parts = new LinkedHashSet<>();
        for (Variant variant : setup.shownVariants()) {
            try {
                parts.add(variant.appliedTo(setup).problemPart());
            } catch (BadInputException unsuited) {
                // The plan skips this curve, and says why.
            }
        }
        parts.remove(setup.problemPart());
        parts.add(setup.problemPart());
        return parts;
    }

    private static String difference(Setup other, Setup own) {
        if (other.equals(own)) {
            return "";
        }
        Stream<String> options = Setup.OPTIONS.stream()
                .filter(option -> option.scope() == Option.Scope.PROBLEM
                        && !option.equals(ProblemOptions.PARAMS)
                        && !other.text(option).equals(own.text(option)))
                .map(option -> option.parameter()
                                .map(Parameter::symbol)
                                .filter(symbol -> !symbol.isEmpty())
                                .orElse(option.id())
                        + " = " + other.text(option).orElse("default"));
        Stream<String> parameters = other.parameters().stream()
                .filter(parameter -> other.value(parameter) != own.value(parameter))
                .map(parameter -> parameter.id() + " = " + Numbers.exact(other.value(parameter)));
        return Stream.concat(options, parameters).collect(Collectors.joining(", "));
    }
}
