package viexplorer.studies.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import viexplorer.base.BadInputException;
import viexplorer.experiment.CommandText;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.Setup;
import viexplorer.experiment.TypedTexts;
import viexplorer.experiment.Variant;
import viexplorer.experiment.ViewOptions;
import viexplorer.experiment.Workspace;
import viexplorer.studies.Seeds;
import viexplorer.studies.StudyKind;

/**
 * What the user chose for a comparison, as it is saved in {@link Workspace#study()}.
 *
 * @param own options that the study sets for itself, over those of the problem's screen
 */
public record CompareChoices(Cases cases, int seeds, Map<String, String> own) {
    public static final CompareChoices DEFAULT = new CompareChoices(Cases.ONE, 1, Map.of());
    public static final String OVER = "over";
    public static final String SEEDS = "seeds";
    public static final List<Option<?>> OWN_OPTIONS = List.of(
            MethodOptions.VARIANTS, MethodOptions.TOLERANCE, MethodOptions.MAX_ITERATIONS, MethodOptions.ITERATIONS);

    /** Sets them apart from a sweep's choices. */
    private static final String PREFIX = "compare-";

    /** Before the name of a problem file whose text is saved. */
    private static final String TEXT = PREFIX + "text-";

    public static CompareChoices read(Map<String, String> saved) {
        Map<String, String> own = new HashMap<>();
        OWN_OPTIONS.forEach(option -> own.computeIfAbsent(option.id(), id -> saved.get(PREFIX + id)));
        return new CompareChoices(
                Optional.ofNullable(saved.get(PREFIX + OVER))
                        .map(Cases::parse)
                        .map(cases -> cases.carrying(file -> Optional.ofNullable(saved.get(TEXT + file))
                                .orElseGet(() -> TypedTexts.of(Map.of()).text(file))))
                        .orElse(Cases.ONE),
                Seeds.parse(saved.getOrDefault(PREFIX + SEEDS, "1")),
                Map.copyOf(own));
    }

    /** The saved choices with these in place of their old comparison. */
    public Map<String, String> over(Map<String, String> saved) {
        Map<String, String> texts = new TreeMap<>(saved);
        texts.keySet().removeIf(name -> name.startsWith(PREFIX));
        own.forEach((id, text) -> texts.put(PREFIX + id, text));
        cases.texts().forEach((file, text) -> texts.put(TEXT + file, text));
        texts.put(PREFIX + SEEDS, Integer.toString(seeds));
        if (!cases.equals(Cases.ONE)) {
            texts.put(PREFIX + OVER, cases.toString());
        }
        return texts;
    }

    /** These choices with one of them changed; an empty text takes it away. */
    public CompareChoices with(String name, String text) {
        Map<String, String> texts = over(Map.of());
        texts.compute(PREFIX + name, (same, old) -> text.isBlank() ? null : text);
        return read(texts);
    }

    /** A workspace that opens on this comparison of the given one's current setup. */
    public Workspace shownIn(Workspace workspace) {
        return StudyKind.COMPARE.shownIn(workspace, over(workspace.study()));
    }

    /** The studied setup with the study's own options. Of its view, only what the curves show is kept. */
    public Setup applyTo(Setup studied) {
        boolean stops =
                own.containsKey(MethodOptions.TOLERANCE.id()) || own.containsKey(MethodOptions.MAX_ITERATIONS.id());
        Setup base = stops ? studied.without(MethodOptions.ITERATIONS) : studied;
        Setup setup = base.withTexts(own, TypedTexts.of(studied.typedTexts()))
                .keeping(option -> option.scope() != Option.Scope.VIEW || option.equals(ViewOptions.CHARTED));
        // A pinned curve is a past result, which no case or seed moves.
        List<Variant> curves =
                setup.shownVariants().stream().filter(curve -> !curve.pinned()).toList();
        if (curves.isEmpty()) {
            throw new BadInputException("Pinned curves cannot be compared: choose a method.");
        }
        return setup.with(MethodOptions.VARIANTS, curves);
    }

    public ComparePlan plan(Setup studied) {
        return new ComparePlan(cases.freedIn(applyTo(studied)), cases, Seeds.applyTo(studied) ? seeds : 1);
    }

    /** The options of the compare command that redo this study. */
    public List<String> arguments(Setup studied) {
        ComparePlan plan = plan(studied);
        List<String> arguments = new ArrayList<>(CommandText.arguments(plan.setup()));
        if (plan.setup().isSet(ViewOptions.CHARTED)) {
            arguments.addAll(List.of(
                    "--" + ViewOptions.CHARTED.id(), plan.setup().yAxis().id()));
        }
        if (!cases.equals(Cases.ONE)) {
            arguments.addAll(List.of("--over", cases.toString()));
        }
        arguments.addAll(List.of("--seeds", Integer.toString(plan.seeds())));
        return arguments;
    }
}
