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
 */
public record Style(boolean dark, boolean bold) {
    /** On white, as exports are by default. */
    public static final Style PAPER = new Style(false, false);

    /** Bundled, so that Greek and raised letters look the same on every machine and can be embedded in a PDF. */
    private static final Font FACE = loadFace();

    public static InputStream openFont() {
        return requireNonNull(Style.class.getResourceAsStream("DejaVuSans.ttf"));
    }

    public Color colour(Ink ink) {
        Ink used = bold && ink.equals(Ink.MUTED) ? Ink.TEXT : ink;
        return new Color(dark ? used.dark() : used.light());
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

    private static Font loadFace() {
        try (InputStream in = openFont()) {
            return Font.createFont(Font.TRUETYPE_FONT, in);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("The bundled font cannot be read", e);
        }
    }
}
