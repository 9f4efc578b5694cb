package viexplorer.kinds.image.internal.source;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import viexplorer.kinds.image.internal.GreyImage;

/** What must be done to a stored picture to stand it upright, in the order of EXIF's values from 1 to 8. */
enum Orientation {
    UPRIGHT("", false, false, false),
    MIRROR("mirrored", true, false, false),
    HALF_TURN("turned by 180°", true, true, false),
    FLIP("flipped upside down", false, true, false),
    TRANSPOSE("turned and mirrored", false, false, true),
    CLOCKWISE("turned clockwise", false, true, true),
    TRANSVERSE("turned and mirrored", true, true, true),
    ANTICLOCKWISE("turned anticlockwise", true, false, true);

    private static final int TAG = 0x112;
    private static final int ENTRY_BYTES = 12;

    final String words;
    private final boolean reversesRows;
    private final boolean reversesColumns;
    private final boolean transposes;

    Orientation(String words, boolean reversesRows, boolean reversesColumns, boolean transposes) {
        this.words = words;
        this.reversesRows = reversesRows;
        this.reversesColumns = reversesColumns;
        this.transposes = transposes;
    }

    /** From the first directory of an EXIF block. A broken block says nothing, as in any viewer. */
    static Orientation ofExif(ByteBuffer tiff) {
        try {
            tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            int directory = tiff.getInt(4);
            for (int i = 0; i < tiff.getChar(directory); i++) {
                int entry = directory + Short.BYTES + i * ENTRY_BYTES;
                if (tiff.getChar(entry) == TAG) {
                    return values()[tiff.getChar(entry + 8) - 1];
                }
            }
            return UPRIGHT;
        } catch (IndexOutOfBoundsException broken) {
            return UPRIGHT;
        }
    }

    GreyImage applyTo(GreyImage stored) {
        int width = stored.width();
        int height = stored.height();
        double[] values = new double[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int across = reversesRows ? width - 1 - x : x;
                int down = reversesColumns ? height - 1 - y : y;
                values[transposes ? across * height + down : down * width + across] = stored.values()[y * width + x];
            }
        }
        return transposes ? new GreyImage(height, width, values) : new GreyImage(width, height, values);
    }
}
