package viexplorer.kinds.image.internal.figure;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import viexplorer.io.Sheet;
import viexplorer.kinds.image.internal.GreyImage;

/** A row of CSV for each pixel, made only as it is written, since there can be millions. */
final class PixelRows extends AbstractList<List<Object>> {
    private final GreyImage shape;
    private final List<GreyImage> images;

    private PixelRows(GreyImage shape, List<GreyImage> images) {
        this.shape = shape;
        this.images = images;
    }

    /** A column for each picture, after the pixel's row and column, counted from 1. */
    static Sheet sheet(GreyImage shape, Map<String, GreyImage> columns) {
        return new Sheet(
                Stream.concat(Stream.of("row", "column"), columns.keySet().stream())
                        .toList(),
                new PixelRows(shape, List.copyOf(columns.values())));
    }

    @Override
    public List<Object> get(int pixel) {
        List<Object> row = new ArrayList<>(List.of(pixel / shape.width() + 1, pixel % shape.width() + 1));
        images.forEach(image -> row.add(image.values()[pixel]));
        return row;
    }

    @Override
    public int size() {
        return shape.values().length;
    }
}
