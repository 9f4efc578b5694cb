package viexplorer.figures;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.geom.AffineTransform;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import viexplorer.base.BadInputException;
import viexplorer.lessons.Lesson;

/** A LaTeX formula, typeset once and drawn at any size. Measures are in units of the type size. */
public final class Typeset {
    private static final int LONGEST = 400;
    private static final int DEEPEST = 12;
    private static final float DESIGN_SIZE = 100;
    /** Commands that would read a file, define macros that never end, or build boxes of any size. */
    private static final Pattern FORBIDDEN = Pattern.compile(
            "(?i)\\\\(includegraphics|(re)?new\\w*|declare\\w*|def(?![a-z])|jlm\\w*|makeat\\w*|magnification|rule|[a-z]*(scale|resize|raise|rotate)box|[hv]space|multicolumn|hdotsfor|begin|roman|longdiv)");
    /** JLaTeXMath keeps its state in static fields. */
    private static final Object LIBRARY = new Object();

    private final TeXIcon icon;

    private Typeset(TeXIcon icon) {
        this.icon = icon;
    }

    public static Typeset of(String latex) {
        requireSmall(latex, LONGEST, DEEPEST);
        Matcher forbidden = FORBIDDEN.matcher(latex);
        if (forbidden.find()) {
            throw new BadInputException("A typeset formula may not use " + forbidden.group() + ".");
        }
        return typeset(latex);
    }

    /** For a line of a {@link viexplorer.language.Script}. The app wrote its LaTeX, so it may be longer, and have cases and matrices. */
    public static Typeset ofScript(String latex) {
        requireSmall(latex, 5 * LONGEST, 3 * DEEPEST);
        return typeset(latex);
    }

    private static Typeset typeset(String latex) {
        synchronized (LIBRARY) {
            try {
                TeXIcon icon = new TeXFormula(latex).createTeXIcon(TeXConstants.STYLE_TEXT, DESIGN_SIZE);
                icon.setInsets(new Insets(0, 0, 0, 0), true);
                if (!(icon.getTrueIconWidth() < 100 * DESIGN_SIZE && icon.getTrueIconHeight() < 10 * DESIGN_SIZE)) {
                    throw new IllegalArgumentException("too large");
                }
                return new Typeset(icon);
            } catch (RuntimeException e) {
                throw new BadInputException(
                        "The formula " + BadInputException.quote(latex) + " is not LaTeX that can be typeset.", e);
            }
        }
    }

    /** Refuses a lesson with a formula that cannot be typeset. */
    public static Lesson check(Lesson lesson) {
        lesson.formulas().forEach(Typeset::of);
        return lesson;
    }

    public double width() {
        return icon.getBox().getWidth();
    }

    /** Above the baseline. */
    public double ascent() {
        return icon.getBox().getHeight();
    }

    public double descent() {
        return icon.getBox().getDepth();
    }

    public void draw(Graphics2D g, double x, double baseline, double size, Color colour) {
        AffineTransform before = g.getTransform();
        g.translate(x, baseline);
        g.scale(size, size);
        g.setColor(colour);
        synchronized (LIBRARY) {
            icon.getBox().draw(g, 0, 0);
        }
        g.setTransform(before);
    }

    private static void requireSmall(String latex, int longest, int deepest) {
        int depth = 0;
        for (int i = 0; i < latex.length() && depth <= deepest; i++) {
            depth += latex.charAt(i) == '{' ? 1 : latex.charAt(i) == '}' ? -1 : 0;
        }
        if (latex.length() > longest || depth > deepest) {
            throw new BadInputException("A typeset formula may have at most " + longest + " characters and " + deepest
                    + " levels of braces.");
        }
    }
}
