package viexplorer.figures.internal.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.AttributedCharacterIterator;
import java.text.Bidi;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import viexplorer.figures.Figure;
import viexplorer.figures.PageSize;
import viexplorer.figures.Style;

/** A PDF of true vectors, with the figures' font embedded. */
public final class PdfWriter {
    private static final double POINTS_AN_INCH = 72;

    private PdfWriter() {}

    public static void write(Figure figure, PageSize size, Style style, OutputStream out) throws IOException {
        write(List.of(figure), size, style, out);
    }

    /** A page for each figure. */
    public static void write(List<Figure> figures, PageSize size, Style style, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument();
                InputStream face = Style.openFont()) {
            float width = (float) (size.width() / size.scale());
            float height = (float) (size.height() / size.scale());
            float shrink = (float) (size.scale() / size.dpi() * POINTS_AN_INCH);
            PDFont font = PDType0Font.load(document, face);
            for (Figure figure : figures) {
                PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, width, height);
                g.setFontTextDrawer(new EmbeddedText(font));
                figure.drawOnGround(g, width, height, style);
                g.dispose();
                PDPage page = new PDPage(new PDRectangle(width * shrink, height * shrink));
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    content.transform(Matrix.getScaleInstance(shrink, shrink));
                    content.drawForm(g.getXFormObject());
                }
            }
            // Packing the objects would make it PDF 1.6, which LaTeX engines warn about. The streams are still
            // compressed.
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    /** Text in our font stays text; any other, and any that the font lacks, becomes outlines. */
    private static final class EmbeddedText extends PdfBoxGraphics2DFontTextDrawer {
        private final PDFont embedded;

        EmbeddedText(PDFont embedded) {
            this.embedded = embedded;
        }

        @Override
        public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv env) {
            Font font = env.getFont();
            return Style.isOurFace(font)
                    && font.canDisplayUpTo(text, text.getBeginIndex(), text.getEndIndex()) < 0
                    && isPlain(text);
        }

        @Override
        protected PDFont mapFont(Font font, IFontTextDrawerEnv env) {
            return embedded;
        }

        /** PDFBox has no glyph for a control character, and would set Hebrew and Arabic backward. */
        private static boolean isPlain(AttributedCharacterIterator text) {
            boolean plain = IntStream.range(text.getBeginIndex(), text.getEndIndex())
                    .noneMatch(i -> Character.isISOControl(text.setIndex(i))
                            || Bidi.requiresBidi(new char[] {text.current()}, 0, 1));
            text.first();
            return plain;
        }
    }
}
