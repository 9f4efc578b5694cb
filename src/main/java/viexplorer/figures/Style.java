package viexplorer.figures;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/**
 * The look of a figure.
 *
 * @param bold thick lines and strong contrast, for a projector
 * @param formatting what the setup asks of an exported figure
 * @param lit the key of the curve that stands out from the rest; empty for none
 */
public record Style(boolean dark, boolean bold, Formatting formatting, String lit) {
    /** On white, as exports are by default. */
    public static final Style PAPER = new Style(false, false);

    /** Bundled, so that Greek and raised letters look the same on every machine and can be embedded in a PDF. */
    private static final Font FACE = loadFace();

    public Style(boolean dark, boolean bold) {
        this(dark, bold, Formatting.NONE, "");
    }

    public Style with(Formatting other) {
        return new Style(dark, bold, other, lit);
    }

    public Style lighting(String curve) {
        return new Style(dark, bold, formatting, curve);
    }

    public static InputStream openFont() {
        return requireNonNull(Style.class.getResourceAsStream("DejaVuSans.ttf"));
    }

    public Color colour(Ink ink) {
        Ink used = bold && ink.equals(Ink.MUTED) ? Ink.TEXT : ink;
        Color colour = new Color(dark ? used.dark() : used.light());
        return formatting.isBlackAndWhite() ? grey(colour) : colour;
    }

    public Font font(double size) {
        return FACE.deriveFont((float) size);
    }

    public double lineWidth(double width) {
        return bold ? 1.5 * width : width;
    }

    public static boolean isOurFace(Font font) {
        return font.getFontName(Locale.ROOT).equals(FACE.getFontName(Locale.ROOT));
    }

    /** In the order of the colours' brightness, and on white a little darker, so that a thin orange line still shows. */
    private Color grey(Color colour) {
        double brightness = (299 * colour.getRed() + 587 * colour.getGreen() + 114 * colour.getBlue()) / 255_000.0;
        int level = (int) Math.round(255 * Math.pow(brightness, dark ? 1 : 1.3));
        return new Color(level, level, level);
    }

    private static Font loadFace() {
        try (InputStream in = openFont()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("The bundled font cannot be read", e);
        }
    }
}
