package viexplorer.figures.internal.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import viexplorer.base.Cancellation;
import viexplorer.experiment.Setup;

/** A looping GIF. One palette serves every frame, and a frame holds only the pixels that changed, if any did. */
public final class GifWriter {
    private static final String TREE = "javax_imageio_gif_image_1.0";
    private static final int UNCHANGED = 255;
    /** Colours closer than this share a place in the palette. */
    private static final int APART = 7 * 7 * 3;

    /** Places that are left go to greys this close, or a photograph would show bands. */
    private static final int GREYS_APART = 2 * 2 * 3;

    private final int[] palette;
    private final Map<Integer, Integer> places = new HashMap<>();
    private int[] previous = new int[0];

    private GifWriter(List<BufferedImage> samples) {
        Map<Integer, Integer> counts = new HashMap<>();
        samples.forEach(sample -> Arrays.stream(pixels(sample)).forEach(rgb -> counts.merge(rgb, 1, Integer::sum)));
        List<Integer> chosen = new ArrayList<>();
        List<Integer> commonFirst = counts.keySet().stream()
                .sorted(Comparator.comparing((Integer rgb) -> -counts.getOrDefault(rgb, 0))
                        .thenComparing(rgb -> rgb))
                .toList();
        choose(commonFirst, APART, chosen);
        choose(
                commonFirst.stream()
                        .filter(rgb -> (rgb & 0xffffff) == (rgb & 0xff) * 0x010101)
                        .toList(),
                GREYS_APART,
                chosen);
        palette = Arrays.copyOf(chosen.stream().mapToInt(rgb -> rgb).toArray(), UNCHANGED + 1);
    }

    public static void write(
            List<Storyboard.Frame> frames,
            Function<Setup, BufferedImage> render,
            DoubleConsumer progress,
            OutputStream out)
            throws IOException {
        GifWriter gif = new GifWriter(IntStream.of(0, frames.size() / 3, frames.size() - 1)
                .mapToObj(i -> render.apply(frames.get(i).view()))
                .toList());
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ImageWriteParam plain = writer.getDefaultWriteParam();
        plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (int i = 0; i < frames.size(); i++) {
                Cancellation.check();
                int[] before = gif.previous;
                BufferedImage image = gif.changes(render.apply(frames.get(i).view()));
                if (Arrays.equals(before, gif.previous) && !frames.get(i).isPause()) {
                    continue;
                }
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), plain);
                metadata.mergeTree(TREE, timing(frames.get(i).hundredths(), i == 0));
                writer.writeToSequence(new IIOImage(image, null, metadata), plain);
                progress.accept((i + 1.0) / frames.size());
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private static void choose(List<Integer> colours, int apart, List<Integer> chosen) {
        for (int rgb : colours) {
            if (chosen.size() < UNCHANGED && chosen.stream().allMatch(other -> distance(rgb, other) > apart)) {
                chosen.add(rgb);
            }
        }
    }

    private BufferedImage changes(BufferedImage frame) {
        int[] now = Arrays.stream(pixels(frame))
                .map(rgb -> places.computeIfAbsent(rgb, this::nearest))
                .toArray();
        int[] changed = IntStream.range(0, now.length)
                .map(i -> i < previous.length && previous[i] == now[i] ? UNCHANGED : now[i])
                .toArray();
        previous = now;
        IndexColorModel colours =
                new IndexColorModel(8, palette.length, palette, 0, false, UNCHANGED, DataBuffer.TYPE_BYTE);
        BufferedImage image =
                new BufferedImage(frame.getWidth(), frame.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, colours);
        image.getRaster().setPixels(0, 0, frame.getWidth(), frame.getHeight(), changed);
        return image;
    }

    private int nearest(int rgb) {
        return IntStream.range(0, UNCHANGED)
                .boxed()
                .min(Comparator.comparingInt(place -> distance(rgb, palette[place])))
                .orElseThrow();
    }

    private static IIOMetadataNode timing(int hundredths, boolean first) {
        IIOMetadataNode root = new IIOMetadataNode(TREE);
        PngWriter.child(
                root,
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "doNotDispose",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "TRUE",
                        "delayTime",
                        Integer.toString(hundredths),
                        "transparentColorIndex",
                        Integer.toString(UNCHANGED)));
        if (first) {
            byte[] loopForever = {1, 0, 0};
            PngWriter.child(
                            PngWriter.child(root, "ApplicationExtensions", Map.of()),
                            "ApplicationExtension",
                            Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"))
                    .setUserObject(loopForever);
        }
        return root;
    }

    private static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    private static int distance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int gap = ((one >> shift) & 0xff) - ((other >> shift) & 0xff);
            sum += gap * gap;
        }
        return sum;
    }
}
