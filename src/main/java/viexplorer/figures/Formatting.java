package viexplorer.figures;

import java.util.List;
import java.util.Optional;
import viexplorer.experiment.FigureOptions;
import viexplorer.experiment.FigureOptions.Colour;
import viexplorer.experiment.FigureOptions.Dash;
import viexplorer.experiment.FigureOptions.LegendPlace;
import viexplorer.experiment.FigureOptions.Marker;
import viexplorer.experiment.Option;
import viexplorer.experiment.Setup;
import viexplorer.experiment.internal.KeyedText;
import viexplorer.solver.Choice;

/** What a setup's {@link FigureOptions} ask of the figure with one id. */
public record Formatting(Setup setup, String figure) {
    public static final Formatting NONE = new Formatting(Setup.DEFAULT, "");

    public Formatting {
        setup = setup.keeping(FigureOptions.ALL::contains);
    }

    /** Empty for none. */
    public String title() {
        return find(FigureOptions.TITLE).orElse("");
    }

    public String xLabel(String usual) {
        return find(FigureOptions.X_LABEL).orElse(usual);
    }

    public String yLabel(String usual) {
        return find(FigureOptions.Y_LABEL).orElse(usual);
    }

    public LegendPlace legend() {
        return find(FigureOptions.LEGEND)
                .map(id -> Choice.parse(LegendPlace.class, "legend", id))
                .orElse(LegendPlace.TOP);
    }

    public boolean isBlackAndWhite() {
        return setup.find(FigureOptions.BLACK_AND_WHITE).orElse(false);
    }

    public String name(String curve, String usual) {
        return FigureOptions.find(setup, FigureOptions.CURVE_NAME, curve)
                .filter(name -> !name.isEmpty())
                .orElse(usual);
    }

    /** A curve's usual pen, with the colour, dash and marker that were chosen for it. */
    public Pen pen(String curve, Pen usual) {
        return new Pen(
                FigureOptions.find(setup, FigureOptions.CURVE_COLOUR, curve)
                        .map(Formatting::ink)
                        .orElse(usual.ink()),
                usual.width(),
                usual.opacity(),
                FigureOptions.find(setup, FigureOptions.CURVE_DASH, curve)
                        .map(Formatting::dashes)
                        .orElse(usual.dashes()),
                FigureOptions.find(setup, FigureOptions.CURVE_MARKER, curve)
                        .map(id -> Choice.parse(Marker.class, "marker", id))
                        .orElse(usual.marker()));
    }

    Optional<String> find(Option<KeyedText> option) {
        return FigureOptions.find(setup, option, figure);
    }

    private static Ink ink(String colour) {
        if (colour.startsWith("#")) {
            int rgb = Integer.parseInt(colour.substring(1), 16);
            return new Ink(rgb, rgb);
        }
        return switch (Choice.parse(Colour.class, "colour", colour)) {
            case BLACK -> Ink.BLACK;
            case GREY -> Ink.MUTED;
            case RED -> Ink.ALERT;
            case BLUE -> Ink.BLUE;
            case ORANGE -> Ink.ORANGE;
            case GREEN -> Ink.GREEN;
            case PINK -> Ink.PINK;
            case SKY -> Ink.SKY;
            case VERMILION -> Ink.VERMILION;
            case BROWN -> Ink.BROWN;
            case VIOLET -> Ink.VIOLET;
            case TEAL -> Ink.TEAL;
            case OLIVE -> Ink.OLIVE;
        };
    }

    private static List<Double> dashes(String dash) {
        return switch (Choice.parse(Dash.class, "dash", dash)) {
            case SOLID -> List.of();
            case DASHED -> List.of(6.0, 3.0);
            case DOTTED -> List.of(1.7, 2.6);
            case DASH_DOT -> List.of(8.0, 3.0, 1.7, 3.0);
            case LONG_DASHED -> List.of(14.0, 4.0);
            case DASH_DOT_DOT -> List.of(7.0, 2.5, 1.7, 2.5, 1.7, 2.5);
        };
    }
}
