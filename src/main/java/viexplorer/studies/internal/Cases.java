package viexplorer.studies.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.experiment.Kinds;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.TypedTexts;
import viexplorer.experiment.Variant;
import viexplorer.experiment.Variants;
import viexplorer.solver.Parameter;
import viexplorer.studies.Knob;
import viexplorer.studies.Span;
import viexplorer.studies.Variable;

/**
 * The values of the one thing that a comparison varies, each of which is a case.
 *
 * @param name that of a {@link Variable} or of an option; empty where there is one case, the setup itself
 * @param texts those of the problem files among the values, by name
 */
public record Cases(String name, List<String> values, Map<String, String> texts) {
    public static final Cases ONE = new Cases("", List.of(""));
    public static final int MOST = 20;

    /** A comma that is not inside brackets, so that a start may be written (1, 2). */
    private static final Pattern BETWEEN = Pattern.compile(",(?![^(]*\\))");

    private static final int LONGEST = 2000;

    private static final Map<String, String> USUAL = Map.of(
            ProblemOptions.START.id(), "0 0,2 1,-1 2",
            MethodOptions.TOLERANCE.id(), "1e-2,1e-4,1e-6",
            MethodOptions.ITERATIONS.id(), "30,100,300");

    public Cases(String name, List<String> values) {
        this(name, values, Map.of());
    }

    /** Reads NAME=V1,V2,… or NAME=FROM:TO:COUNT. */
    public static Cases parse(String text) {
        String[] sides = text.split("=", 2);
        if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank() || text.length() > LONGEST) {
            throw new BadInputException("What is varied is given as NAME=V1,V2,…, such as n=10,50,100, not "
                    + BadInputException.quote(text) + ".");
        }
        List<String> values = sides[1].matches("[^:]*\\d\\s*:[^:]*:[^:]*")
                ? Variants.values(sides[1].strip())
                : BETWEEN.splitAsStream(sides[1]).map(String::strip).toList();
        String name = sides[0].strip();
        if (values.isEmpty() || values.contains("") || Set.copyOf(values).size() < values.size()) {
            throw new BadInputException(
                    "The values of " + BadInputException.quote(name) + " must be different, and none may be empty.");
        }
        if (values.size() > MOST) {
            throw new BadInputException("A comparison has at most " + MOST + " cases, not " + values.size() + ".");
        }
        return new Cases(name, values);
    }

    /** The names of what can be varied in a setup, with the problem's own first. */
    public static List<String> namesIn(Setup setup) {
        return Stream.concat(
                        Variable.of(setup).stream()
                                .filter(variable -> setup.shownVariants().stream()
                                        .anyMatch(curve -> variable.isReadBy(Variant.of(curve.algorithm()))))
                                .sorted(Comparator.comparing(variable -> !variable.changesTheProblem()))
                                .map(Variable::id),
                        Stream.concat(
                                        setup.kind().options().stream()
                                                .filter(option -> option.scope() == Option.Scope.PROBLEM
                                                        && !option.equals(ProblemOptions.PARAMS)
                                                        && !option.equals(ProblemOptions.SEED)
                                                        && !setup.kind().files().contains(option)),
                                        Stream.of(
                                                MethodOptions.STEP_RULE,
                                                MethodOptions.STOP,
                                                MethodOptions.TOLERANCE,
                                                MethodOptions.ITERATIONS))
                                .filter(option -> option.appliesTo(setup))
                                .map(Option::id))
                .distinct()
                .toList();
    }

    /** A few values to start from, for one of {@link #namesIn}. */
    public static Cases usual(String name, Setup setup) {
        Optional<Variable> variable = new Cases(name, List.of()).variableIn(setup);
        if (variable.isPresent()) {
            Parameter parameter = variable.get().parameter();
            Span span = variable.get().usualSpan();
            double standard = parameter.standard();
            // A size starts from its default and under it, since the slider's far end can take minutes.
            DoubleStream values = parameter.allowed().whole() && standard >= 4 * span.from() && standard >= 4
                    ? DoubleStream.of(Math.rint(standard / 4), Math.rint(standard / 2), standard)
                    : IntStream.rangeClosed(1, 3).mapToDouble(quarter -> span.value(quarter * (span.count() - 1) / 4));
            return new Cases(
                    name,
                    values.mapToObj(value ->
                                    Numbers.exact(parameter.allowed().whole() ? value : Numbers.round(value, 2)))
                            .distinct()
                            .toList());
        }
        Option<?> option = Setup.option(name);
        List<String> choices = choicesOf(option);
        return parse(name + "="
                + (choices.isEmpty()
                        ? USUAL.getOrDefault(name, setup.text(option).orElse(""))
                                .replace(", ", " ")
                        : String.join(",", choices)));
    }

    private static <T> List<String> choicesOf(Option<T> option) {
        return option.choices().stream().map(option::format).toList();
    }

    /** The same cases, holding the text of each problem file that they name. */
    public Cases carrying(TypedTexts files) {
        return new Cases(
                name,
                values,
                values.stream()
                        .filter(value -> value.endsWith(".problem"))
                        .collect(Collectors.toUnmodifiableMap(file -> file, files::text)));
    }

    /** The setup in the first case, where the cases choose a kind of problem that it is not of yet. */
    public Setup ofTheirKind(Setup setup) {
        boolean marks = Kinds.all().stream()
                .flatMap(kind ->
                        kind.marks().stream().filter(mark -> !kind.files().contains(mark)))
                .anyMatch(mark -> mark.id().equals(name) && !setup.isSet(mark));
        return marks ? applyTo(setup, 0) : setup;
    }

    public int count() {
        return values.size();
    }

    /** Such as "n = 50"; empty for the only case. */
    public String label(int index) {
        return name.isEmpty() ? "" : name + " = " + values.get(index);
    }

    /** The setup without its own value of what is varied. */
    Setup freedIn(Setup setup) {
        if (name.isEmpty()) {
            return setup;
        }
        List<String> names = namesIn(setup);
        if (!names.contains(name)) {
            throw new BadInputException(
                    "For " + setup.kind().inWords(setup) + " and these methods, what is varied must be one of "
                            + String.join(", ", names) + ", not " + BadInputException.quote(name) + ".");
        }
        return variableIn(setup).map(variable -> variable.freedIn(setup)).orElse(setup);
    }

    Setup applyTo(Setup setup, int index) {
        String value = values.get(index);
        if (name.isEmpty()) {
            return setup;
        }
        // The cap also takes words, which only its option reads.
        return variableIn(setup)
                .filter(variable -> variable != Knob.ZETA)
                .map(variable -> variable.set(setup, variable.parameter().check(Numbers.parse(value))))
                .orElseGet(() -> setup.withTexts(
                        Map.of(name, value), TypedTexts.of(texts.isEmpty() ? setup.typedTexts() : texts)));
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "" : name + "=" + String.join(",", values);
    }

    private Optional<Variable> variableIn(Setup setup) {
        return Variable.of(setup).stream()
                .filter(variable -> variable.id().equals(name))
                .findFirst();
    }
}
