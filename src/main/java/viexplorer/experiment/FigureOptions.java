package viexplorer.experiment;

import static java.util.Objects.requireNonNull;
import static viexplorer.experiment.Option.Scope.VIEW;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import viexplorer.base.Numbers;
import viexplorer.experiment.internal.IterationRange;
import viexplorer.experiment.internal.KeyedText;
import viexplorer.experiment.internal.PageChoice;
import viexplorer.solver.Choice;
import viexplorer.solver.Parameter;

/** How figures are formatted when they are exported. None has a default, so a setup holds only those that are used. */
public final class FigureOptions {
    public enum LegendPlace implements Choice {
        TOP,
        RIGHT,
        INSIDE,
        NONE
    }

    public enum Dash implements Choice {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOT,
        LONG_DASHED,
        DASH_DOT_DOT
    }

    public enum Marker implements Choice {
        NONE,
        CIRCLE,
        SQUARE,
        TRIANGLE,
        DIAMOND,
        CROSS,
        NABLA,
        PLUS,
        DOT,
        FILLED_SQUARE,
        FILLED_TRIANGLE,
        FILLED_DIAMOND,
        FILLED_NABLA
    }

    /** The colours that have a name. Any other is written #rrggbb. */
    public enum Colour implements Choice {
        BLACK,
        GREY,
        RED,
        BLUE,
        ORANGE,
        GREEN,
        PINK,
        SKY,
        VERMILION,
        BROWN,
        VIOLET,
        TEAL,
        OLIVE
    }

    private static final Parameter POINTS = new Parameter(
            "font-size",
            "type size",
            "",
            Double.NaN,
            Parameter.Allowed.closed(4, 72),
            new Parameter.Travel(6, 14, 0.5),
            "");
    private static final Map<String, UnaryOperator<String>> CHECKS = new HashMap<>();

    public static final Option<KeyedText> TITLE =
            keyed("title", "Title", "TEXT", text -> text, "A title over the figure.");
    public static final Option<KeyedText> X_LABEL =
            keyed("x-label", "x label", "TEXT", text -> text, "The title of the x axis.");
    public static final Option<KeyedText> Y_LABEL =
            keyed("y-label", "y label", "TEXT", text -> text, "The title of the y axis.");
    public static final Option<KeyedText> FONT_SIZE = keyed(
            "font-size",
            "Type size",
            "PT",
            text -> Numbers.exact(POINTS.check(Numbers.parse(text.replaceFirst("pt$", "")))),
            "The printed size of the axes' titles, in points. Ticks and legend are an eighth smaller.");
    public static final Option<KeyedText> LEGEND = choice("legend", "Legend", LegendPlace.class, "The legend's place:");
    public static final Option<KeyedText> PAGE_SIZE = keyed(
            "page-size",
            "Size",
            "\"W H\"",
            text -> PageChoice.parse(text).toString(),
            "The size that a setup keeps, such as \"89mm 66mm\". --width and --height change it.");
    public static final Option<KeyedText> GIF_RANGE = keyed(
            "gif-range",
            "GIF's range",
            "FIRST:LAST",
            text -> IterationRange.parse(text).toString(),
            "The iterations that a GIF covers. By default those of the curves drawn.");
    public static final Option<KeyedText> CURVE_NAME = keyed(
            "curve-name",
            "Name",
            "NAMES",
            text -> text,
            "The curves' names, such as \"@pc2: Baseline @ipc2-2: Ours\".");
    public static final Option<KeyedText> CURVE_COLOUR = keyed(
            "curve-colour",
            "Colour",
            "COLOURS",
            FigureOptions::colour,
            "The curves' colours, such as \"@pc2: black @ipc2-2: #c4123f\".");
    public static final Option<KeyedText> CURVE_DASH =
            choice("curve-dash", "Dash", Dash.class, "The dash of every curve, or after @ID: of one:");
    public static final Option<KeyedText> CURVE_MARKER =
            choice("curve-marker", "Marker", Marker.class, "The marker of every curve, or after @ID: of one:");
    public static final Option<Boolean> BLACK_AND_WHITE = Option.flag(
                    VIEW,
                    "black-and-white",
                    "Black and white",
                    "Draw with no colour, and tell curves apart by dashes and markers.")
            .withoutStandard();

    /** The options whose keys are the ids of figures. */
    public static final List<Option<KeyedText>> OF_A_FIGURE =
            List.of(TITLE, X_LABEL, Y_LABEL, FONT_SIZE, LEGEND, PAGE_SIZE, GIF_RANGE);

    /** The options whose keys are those of curves, which look the same in every figure. */
    public static final List<Option<KeyedText>> OF_A_CURVE =
            List.of(CURVE_NAME, CURVE_COLOUR, CURVE_DASH, CURVE_MARKER);

    public static final List<Option<?>> ALL = Stream.of(OF_A_FIGURE, OF_A_CURVE, List.of(BLACK_AND_WHITE))
            .<Option<?>>flatMap(List::stream)
            .toList();

    private FigureOptions() {}

    /** What a setup says for one figure or curve. */
    public static Optional<String> find(Setup setup, Option<KeyedText> option, String key) {
        return setup.find(option).flatMap(texts -> texts.of(key));
    }

    /** Sets an option for one figure or curve, and refuses a bad value. */
    public static Setup with(Setup setup, Option<KeyedText> option, String key, String text) {
        return setup.with(
                option,
                setup.find(option)
                        .orElse(KeyedText.NONE)
                        .with(key, requireNonNull(CHECKS.get(option.id())).apply(text.strip())));
    }

    /** Gives one figure or curve its default back. The {@code others} stay as they are. */
    public static Setup without(Setup setup, Option<KeyedText> option, String key, List<String> others) {
        KeyedText left = setup.find(option).orElse(KeyedText.NONE).without(key, others);
        return left.equals(KeyedText.NONE) ? setup.without(option) : setup.with(option, left);
    }

    /** Forgets the formatting of curves that are gone, since a new curve may take the same key. */
    static Setup tidied(Setup setup) {
        List<String> curves = setup.variants().stream().map(Variant::key).toList();
        Setup tidy = setup;
        for (Option<KeyedText> option : OF_A_CURVE) {
            KeyedText kept = setup.find(option).orElse(KeyedText.NONE).only(curves);
            tidy = kept.equals(KeyedText.NONE) ? tidy.without(option) : tidy.with(option, kept);
        }
        return tidy;
    }

    /** One setup with the formatting of another. */
    public static Setup copy(Setup from, Setup to) {
        return to.keeping(option -> !ALL.contains(option))
                .withEach(from.keeping(ALL::contains).texts());
    }

    private static Option<KeyedText> keyed(
            String id, String label, String pattern, UnaryOperator<String> check, String help) {
        CHECKS.put(id, check);
        return Option.text(VIEW, id, label, pattern, text -> KeyedText.parse(text, check), help);
    }

    private static <E extends Enum<E> & Choice> Option<KeyedText> choice(
            String id, String label, Class<E> type, String help) {
        return keyed(
                id,
                label,
                "NAME",
                text -> Choice.parse(type, label.toLowerCase(Locale.ROOT), text).id(),
                help + " one of " + Choice.ids(List.of(type.getEnumConstants()), ", ") + ".");
    }

    private static String colour(String text) {
        return text.matches("#\\p{XDigit}{6}")
                ? text.toLowerCase(Locale.ROOT)
                : Choice.parse(Colour.class, "colour, unless it is written #rrggbb,", text)
                        .id();
    }
}
