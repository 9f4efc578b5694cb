package viexplorer.figures.internal.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import viexplorer.experiment.SetupFile;

/** A PNG that knows its dpi and can carry a setup. */
public final class PngWriter {
    private static final String TREE = "javax_imageio_png_1.0";
    private static final double METRES_AN_INCH = 0.0254;

    private PngWriter() {}

    public static void write(BufferedImage image, double dpi, Optional<String> setup, OutputStream out)
            throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = new IIOMetadataNode(TREE);
        String density = Long.toString(Math.round(dpi / METRES_AN_INCH));
        child(
                root,
                "pHYs",
                Map.of("pixelsPerUnitXAxis", density, "pixelsPerUnitYAxis", density, "unitSpecifier", "meter"));
        setup.ifPresent(json -> child(
                child(root, "iTXt", Map.of()),
                "iTXtEntry",
                Map.of(
                        "keyword",
                        SetupFile.FORMAT,
                        "compressionFlag",
                        "FALSE",
                        "compressionMethod",
                        "0",
                        "languageTag",
                        "",
                        "translatedKeyword",
                        "",
                        "text",
                        json)));
        metadata.mergeTree(TREE, root);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    static IIOMetadataNode child(IIOMetadataNode parent, String name, Map<String, String> attributes) {
        IIOMetadataNode child = new IIOMetadataNode(name);
        attributes.forEach(child::setAttribute);
        parent.appendChild(child);
        return child;
    }
}
