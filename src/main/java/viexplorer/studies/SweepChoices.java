package viexplorer.studies;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import viexplorer.base.BadInputException;
import viexplorer.experiment.CommandText;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.ProblemOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.TypedTexts;
import viexplorer.experiment.Variant;
import viexplorer.experiment.Workspace;
import viexplorer.solver.Choice;

/**
 * What the user chose for a sweep, as it is saved in {@link Workspace#study()}.
 *
 * @param own options that the study sets for itself, over those of the problem's screen
 */
public record SweepChoices(Span x, Optional<Span> y, Measure measure, int seeds, Map<String, String> own) {
    public static final String X = "x";
    public static final String Y = "y";
    public static final String MEASURE = "measure";
    public static final String SEEDS = "seeds";

    /** The options that a study may set for itself. */
    public static final List<Option<?>> OWN_OPTIONS =
            List.of(MethodOptions.VARIANTS, ProblemOptions.N, MethodOptions.MAX_ITERATIONS);

    /** Reads saved choices. Where no parameter is named, the sweep is the map of γ and α. */
    public static SweepChoices read(Map<String, String> saved) {
        return read(saved, Setup.DEFAULT);
    }

    /** The same for one setup, whose own variables and typed methods the choices may name. */
    public static SweepChoices read(Map<String, String> saved, Setup studied) {
        Map<String, String> texts = new HashMap<>(saved.containsKey(X) ? Map.of() : ReadyMade.GAMMA_ALPHA.texts());
        texts.putAll(saved);
        Map<String, String> own = new HashMap<>(texts);
        own.keySet().retainAll(OWN_OPTIONS.stream().map(Option::id).toList());
        Setup.DEFAULT.withTexts(own, TypedTexts.of(studied.typedTexts()));
        Setup setup = withOwn(studied, own);
        return new SweepChoices(
                Span.parse(requireNonNull(texts.get(X)), setup),
                Optional.ofNullable(texts.get(Y)).map(text -> Span.parse(text, setup)),
                Choice.parse(
                        Measure.class,
                        MEASURE,
                        texts.getOrDefault(MEASURE, Measure.usualIn(setup).id())),
                Seeds.parse(texts.getOrDefault(SEEDS, "1")),
                Map.copyOf(own));
    }

    /** The saved choices with these in place of their old sweep. */
    public Map<String, String> over(Map<String, String> saved) {
        Map<String, String> texts = new TreeMap<>(saved);
        texts.remove(Y);
        OWN_OPTIONS.forEach(option -> texts.remove(option.id()));
        texts.putAll(own);
        texts.putAll(Map.of(X, x.toString(), MEASURE, measure.id(), SEEDS, Integer.toString(seeds)));
        y.ifPresent(span -> texts.put(Y, span.toString()));
        return texts;
    }

    /** A workspace that opens on this sweep of the given one's current setup. */
    public Workspace shownIn(Workspace workspace) {
        return StudyKind.SWEEP.shownIn(workspace, over(workspace.study()));
    }

    /** The studied setup with the study's own options, and without its view or the options that are swept. */
    public Setup applyTo(Setup studied) {
        Setup setup = withOwn(studied, own);
        for (Span span : spans()) {
            setup = span.variable().freedIn(setup);
        }
        // A pinned curve is a past result, which no knob moves.
        List<Variant> curves =
                setup.shownVariants().stream().filter(curve -> !curve.pinned()).toList();
        Variant focused = setup.focused();
        if (curves.isEmpty() || measure == Measure.COEFFICIENTS) {
            curves = List.of((focused.pinned() && !curves.isEmpty()) ? curves.get(curves.size() - 1) : focused);
        }
        return setup.withoutView().with(MethodOptions.VARIANTS, curves);
    }

    public List<Span> spans() {
        return Stream.concat(Stream.of(x), y.stream()).toList();
    }

    /** These choices with one of them changed; an empty text takes it away. */
    public SweepChoices with(String name, String text) {
        return with(name, text, Setup.DEFAULT);
    }

    /** The same for one setup, as {@link #read(Map, Setup)} has it. */
    public SweepChoices with(String name, String text, Setup studied) {
        Map<String, String> texts = over(Map.of());
        texts.compute(name, (same, old) -> text.isBlank() ? null : text);
        return read(texts, studied);
    }

    /** Whether more seeds would give more runs. */
    public boolean usesSeeds(Setup studied) {
        return Seeds.applyTo(studied) && measure != Measure.COEFFICIENTS;
    }

    public Grid grid(Setup studied) {
        List<Measure> suiting = Measure.suiting(studied, y.isPresent());
        if (!suiting.contains(measure)) {
            String choose = ": choose one of " + Choice.ids(suiting, ", ") + ".";
            throw new BadInputException(
                    switch (measure) {
                        case ERROR -> "The error cannot be shown without a true signal or a known solution" + choose;
                        case PSNR -> "Only a picture has a PSNR" + choose;
                        default -> "The coefficients can be drawn against one parameter only.";
                    });
        }
        return new Grid(applyTo(studied), x, y, usesSeeds(studied) ? seeds : 1, measure == Measure.COEFFICIENTS);
    }

    /** The options of the sweep command that redo this study. */
    public List<String> arguments(Setup studied) {
        List<String> arguments = new ArrayList<>(CommandText.arguments(applyTo(studied)));
        arguments.addAll(List.of("--x", x.toString()));
        y.ifPresent(span -> arguments.addAll(List.of("--y", span.toString())));
        arguments.addAll(
                List.of("--measure", measure.id(), "--seeds", Integer.toString(usesSeeds(studied) ? seeds : 1)));
        return arguments;
    }

    /** A saved study may name the typed methods that its setup carries, and must not make the app read a file. */
    private static Setup withOwn(Setup studied, Map<String, String> own) {
        Map<String, String> fitting = new HashMap<>(own);
        fitting.keySet().removeIf(id -> !Setup.option(id).appliesTo(studied));
        if (studied.find(MethodOptions.ITERATIONS).isPresent()) {
            // A limit would turn a picture's budget into a stopping rule.
            fitting.remove(MethodOptions.MAX_ITERATIONS.id());
        }
        return studied.withTexts(fitting, TypedTexts.of(studied.typedTexts()));
    }
}
