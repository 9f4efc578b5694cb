package viexplorer.kinds.text;

import static viexplorer.experiment.Option.Scope.PROBLEM;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import viexplorer.base.BadInputException;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.ProblemKind;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Reading;
import viexplorer.experiment.ResultColumn;
import viexplorer.experiment.Scalar;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.io.ArrayReference;
import viexplorer.kinds.internal.Last;
import viexplorer.language.Statement;
import viexplorer.language.Token;
import viexplorer.solver.Parameter;

/** Any variational inequality, written in the language: one of the {@link Gallery}, or the user's own. */
public final class TextKind implements ProblemKind<TextProblem> {
    public static final Option<ProblemText> TEXT = Option.typed(
                    PROBLEM,
                    "problem",
                    "problem",
                    "ID|FILE.problem",
                    ProblemText::named,
                    ProblemText::name,
                    text -> text.isShipped()
                            ? Map.of()
                            : Map.of(text.name(), text.script().text()),
                    "A problem in any dimension: a file of your own, or one of " + Gallery.ids() + ".")
            .sharedByAllCurves();

    /** The arrays that a text loads, in the order of their first use. Each is by default the one that the text names. */
    static final List<Option<ArrayReference>> LOADS = IntStream.rangeClosed(1, ProblemText.MOST_LOADS)
            .mapToObj(number -> Option.text(
                            PROBLEM,
                            "load" + number,
                            "array " + number,
                            "FILE",
                            ArrayReference::parse,
                            "A file in place of array " + number + " that the problem loads.")
                    .sharedByAllCurves())
            .toList();

    private static final List<Option<?>> OPTIONS = Stream.<Option<?>>concat(
                    Stream.of(TEXT, ProblemOptions.PARAMS, ProblemOptions.SEED, ViewOptions.LAYOUT), LOADS.stream())
            .toList();

    /** The paper's values of α suit its own problem only. */
    private static final Map<Option<?>, String> USUAL = Map.of(
            MethodOptions.ALPHA, "0.1",
            MethodOptions.ALPHA1, "0.1",
            MethodOptions.ALPHA2, "0.1",
            ViewOptions.LAYOUT, ViewOptions.Layout.GRID.id());

    /** Defaults are asked for at every turn, and nearly always of the same problem. */
    private volatile Map.@Nullable Entry<Setup, Preamble> lastPreamble;

    /**
     * A setup turned to a text. For an edit of its own text it keeps the params and files that still apply; for another
     * problem it keeps the curves, and lets that problem's suggestions hold.
     */
    public static Setup opening(Setup setup, ProblemText text) {
        Optional<ProblemText> old = setup.find(TEXT);
        if (old.filter(before -> before.edited(before.script().text()).name().equals(text.name()))
                .isEmpty()) {
            return setup.keeping(option -> option.equals(MethodOptions.VARIANTS)
                            || option.equals(ViewOptions.FOCUSED_CURVE)
                            || option.equals(ViewOptions.THEORY))
                    .with(TEXT, text);
        }
        Setup edited = setup.keeping(option -> !LOADS.contains(option))
                .with(TEXT, text)
                .with(
                        ProblemOptions.PARAMS,
                        setup.get(ProblemOptions.PARAMS)
                                .keeping(name -> text.script().params().stream()
                                        .anyMatch(line -> line.name().equals(name))));
        for (int i = 0; i < text.loads().size(); i++) {
            int before = placeOf(text.loads().get(i).text(), old.orElseThrow());
            if (before >= 0 && setup.isSet(LOADS.get(before))) {
                edited = edited.with(LOADS.get(i), setup.get(LOADS.get(before)));
            }
        }
        return edited;
    }

    @Override
    public String id() {
        return "text";
    }

    @Override
    public Class<TextProblem> type() {
        return TextProblem.class;
    }

    @Override
    public String inWords(Setup setup) {
        return "the problem " + setup.get(TEXT).name();
    }

    @Override
    public List<Option<?>> options() {
        return OPTIONS;
    }

    @Override
    public List<Option<?>> marks() {
        return List.of(TEXT);
    }

    @Override
    public Setup example() {
        return Setup.DEFAULT.with(TEXT, Gallery.named("cournot"));
    }

    @Override
    public Function<Setup, TextProblem> builder() {
        List<Last<Data.Loaded>> arrays =
                LOADS.stream().map(option -> new Last<Data.Loaded>()).toList();
        return setup ->
                setup.get(TEXT).blaming(() -> new TextProblem(setup.get(TEXT), chosen(setup), data(setup, arrays)));
    }

    @Override
    public List<String> figures(Setup setup) {
        return setup.get(TEXT).script().statements(Statement.Kind.SHOW).isEmpty()
                ? List.of(AnswerType.Entries.ID)
                : List.of(AnswerType.Shown.ID, AnswerType.Entries.ID);
    }

    /** Any text takes a seed, so that one command can run over several problems. */
    @Override
    public boolean takes(Option<?> option, Setup setup) {
        return OPTIONS.contains(option)
                && LOADS.indexOf(option) < setup.get(TEXT).loads().size();
    }

    @Override
    public Optional<String> usual(Option<?> option, Setup setup) {
        ProblemText text = setup.get(TEXT);
        if (LOADS.contains(option)) {
            return takes(option, setup) ? text.resolved(text.loads().get(LOADS.indexOf(option))) : Optional.empty();
        }
        Map<Option<?>, String> suggested =
                option.scope() == Option.Scope.METHOD ? preambleOrNone(setup).suggested() : Map.of();
        return Optional.ofNullable(suggested.getOrDefault(option, USUAL.get(option)));
    }

    @Override
    public List<Parameter> parameters(Setup setup) {
        return preambleOrNone(setup).parameters();
    }

    @Override
    public void check(Setup setup) {
        preamble(setup);
    }

    @Override
    public List<Option<ArrayReference>> files() {
        return LOADS;
    }

    @Override
    public List<Scalar> charted(Setup setup) {
        return Stream.<Scalar>concat(
                        knowsASolution(setup)
                                ? Stream.of(Quantity.RESIDUAL, Quantity.ERROR)
                                : Stream.of(Quantity.RESIDUAL),
                        setup.get(TEXT).reported().stream()
                                .map(line -> new Scalar.Reported(line.name(), ProblemText.labelOf(line))))
                .toList();
    }

    @Override
    public List<ResultColumn> columns(Setup setup) {
        return knowsASolution(setup)
                ? List.of(ResultColumn.RESIDUAL, ResultColumn.ERROR)
                : List.of(ResultColumn.RESIDUAL);
    }

    @Override
    public List<Reading> readings(TextProblem problem) {
        return problem.readings();
    }

    @Override
    public boolean canStandIn(TextProblem old, TextProblem next) {
        return !old.isLarge() && old.text().equals(next.text());
    }

    private static boolean knowsASolution(Setup setup) {
        return !setup.get(TEXT).script().statements(Statement.Kind.SOLUTION).isEmpty();
    }

    private static Map<String, Double> chosen(Setup setup) {
        return setup.get(ProblemOptions.PARAMS).byName();
    }

    private static int placeOf(String load, ProblemText text) {
        return text.loads().stream().map(Token::text).toList().indexOf(load);
    }

    private static Data data(Setup setup, List<Last<Data.Loaded>> arrays) {
        return new Data(setup.get(ProblemOptions.SEED).longValue(), load -> {
            int place = placeOf(load, setup.get(TEXT));
            ArrayReference file = setup.find(LOADS.get(place))
                    .orElseThrow(() -> new BadInputException(
                            BadInputException.quote(load) + " is no file on this computer; name one with --"
                                    + LOADS.get(place).id() + "."));
            return arrays.get(place).of(Last.version(file), () -> Data.Loaded.read(file));
        });
    }

    private Preamble preamble(Setup setup) {
        Setup key = setup.problemPart();
        Map.Entry<Setup, Preamble> last = lastPreamble;
        if (last == null || !last.getKey().equals(key)) {
            ProblemText text = setup.get(TEXT);
            List<Last<Data.Loaded>> arrays =
                    LOADS.stream().map(option -> new Last<Data.Loaded>()).toList();
            last = Map.entry(key, text.blaming(() -> Preamble.of(text.script(), chosen(setup), data(setup, arrays))));
            lastPreamble = last;
        }
        return last.getValue();
    }

    /** A value that the text refuses must not take its own slider away. {@link #check} says what is wrong. */
    private Preamble preambleOrNone(Setup setup) {
        try {
            return preamble(setup);
        } catch (BadInputException refused) {
            return setup.isSet(ProblemOptions.PARAMS)
                    ? preambleOrNone(setup.without(ProblemOptions.PARAMS))
                    : Preamble.EMPTY;
        }
    }
}
