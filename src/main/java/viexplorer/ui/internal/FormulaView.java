package viexplorer.ui.internal;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableDoubleValue;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import viexplorer.figures.Figure;
import viexplorer.figures.Ink;
import viexplorer.figures.Style;
import viexplorer.figures.Typeset;
import viexplorer.ui.common.Images;

/** A typeset formula that sits on the baseline of the text around it. */
public final class FormulaView extends ImageView {
    /** Drawn this many times too large, to stay sharp on dense screens. */
    private static final int DENSITY = 2;

    /** As a share of the width. */
    private final double ascent;

    public record Rendered(Image image, double ascent) {}

    public FormulaView(Rendered formula, String latex) {
        super(formula.image());
        ascent = formula.ascent() * DENSITY / formula.image().getWidth();
        setFitWidth(formula.image().getWidth() / DENSITY);
        setPreserveRatio(true);
        setAccessibleText(latex);
    }

    /** Shrinks it where it is wider than {@code room}. */
    public FormulaView within(ObservableDoubleValue room) {
        fitWidthProperty().bind(Bindings.min(getFitWidth(), room));
        return this;
    }

    /** Any thread may call this. */
    public static Rendered render(Typeset formula, double size, Style style) {
        int ascent = (int) Math.ceil(formula.ascent() * size) + 1;
        int width = DENSITY * (Math.max(0, (int) Math.ceil(formula.width() * size)) + 2);
        int height = DENSITY * Math.max(1, ascent + (int) Math.ceil(formula.descent() * size) + 1);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D g = picture.createGraphics();
        Figure.smooth(g);
        g.scale(DENSITY, DENSITY);
        formula.draw(g, 1, ascent, size, style.colour(Ink.TEXT));
        g.dispose();
        return new Rendered(Images.toFx(picture), ascent);
    }

    @Override
    public double getBaselineOffset() {
        return ascent * getLayoutBounds().getWidth();
    }
}
