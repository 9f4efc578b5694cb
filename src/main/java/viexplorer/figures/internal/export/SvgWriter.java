package viexplorer.figures.internal.export;

import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import viexplorer.base.Numbers;
import viexplorer.figures.Figure;
import viexplorer.figures.PageSize;
import viexplorer.figures.Style;
import viexplorer.figures.internal.draw.Painter;

/** An SVG whose labels stay text. Typeset formulas become outlines, since no viewer has TeX's fonts. */
public final class SvgWriter extends SVGGraphics2D {
    private SvgWriter(SVGGeneratorContext context) {
        super(context, false);
    }

    public static void write(Figure figure, PageSize size, Style style, OutputStream out) throws IOException {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment(null);
            context.setImageHandler(new EmbeddedPng());
            context.setPrecision(6);
            SvgWriter svg = new SvgWriter(context);
            double width = size.width() / size.scale();
            double height = size.height() / size.scale();
            figure.drawOnGround(svg, width, height, style);
            Element root = svg.getRoot();
            root.setAttribute("viewBox", "0 0 " + Numbers.exactAll(width, height));
            root.setAttribute("width", Numbers.brief(size.width() / size.dpi() * PageSize.SCREEN_DPI, 6));
            root.setAttribute("height", Numbers.brief(size.height() / size.dpi() * PageSize.SCREEN_DPI, 6));
            NodeList texts = root.getElementsByTagName("text");
            for (int i = 0; i < texts.getLength(); i++) {
                ((Element) texts.item(i)).setAttribute("font-family", "DejaVu Sans, Verdana, sans-serif");
            }
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(out));
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public void drawString(String text, float x, float y) {
        if (Painter.isForLabels(getFont())) {
            // XML has no way to write a control character.
            super.drawString(text.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " "), x, y);
        } else {
            fill(getFont().createGlyphVector(getFontRenderContext(), text).getOutline(x, y));
        }
    }

    /** Batik's own handler needs its library of codecs. */
    private static final class EmbeddedPng extends DefaultImageHandler {
        @Override
        protected void handleHREF(Image image, Element element, SVGGeneratorContext context)
                throws SVGGraphics2DIOException {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            try {
                PngWriter.write((BufferedImage) image, PageSize.SCREEN_DPI, Optional.empty(), png);
            } catch (IOException e) {
                throw new SVGGraphics2DIOException(e);
            }
            element.setAttributeNS(
                    XLINK_NAMESPACE_URI,
                    "xlink:href",
                    "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
            element.setAttribute("image-rendering", "optimizeSpeed");
            element.setAttribute("style", "image-rendering:pixelated");
        }
    }
}
