package viexplorer.figures;

import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;
import viexplorer.figures.internal.draw.Painter;

/**
 * The size of an exported figure: pixels for a PNG or GIF, and pixels over dpi in inches for every format.
 *
 * @param typeSize the printed size of the axes' titles, in points of 1/72 inch; 0 to suit it to the page
 */
public record PageSize(int width, int height, double dpi, double typeSize) {
    public static final double SCREEN_DPI = 96;
    /** 3.5 inches wide. */
    public static final PageSize JOURNAL_COLUMN = new PageSize(2100, 1560, 600);
    /** 7.2 inches wide. */
    public static final PageSize JOURNAL_PAGE = new PageSize(4320, 2400, 600);

    public static final PageSize SLIDE = new PageSize(1920, 1080, 192);

    private static final int SHORTEST = 64;
    private static final int LONGEST = 16_000;
    private static final double MOST_PIXELS = 64e6;

    /** The least room for a drawing, in the height of its type. */
    private static final double LEAST_WIDTH = 15;

    private static final double LEAST_HEIGHT = 10;

    public PageSize {
        if (Math.min(width, height) < SHORTEST
                || Math.max(width, height) > LONGEST
                || (double) width * height > MOST_PIXELS) {
            throw new BadInputException("A figure's sides must be from " + SHORTEST + " to " + LONGEST
                    + " pixels, with at most 64 million in all, not " + width + "×" + height + ".");
        }
        checkDpi(dpi);
        double largest = 72 / dpi * Math.min(width / LEAST_WIDTH, height / LEAST_HEIGHT);
        if (!(typeSize >= 0 && typeSize <= largest)) {
            throw new BadInputException("Type of " + Numbers.exact(typeSize)
                    + " pt leaves no room for the drawing: this page takes at most "
                    + Numbers.exact(Math.floor(10 * largest) / 10) + " pt.");
        }
    }

    public PageSize(int width, int height, double dpi) {
        this(width, height, dpi, 0);
    }

    /** The printed size of the axes' titles, in points of 1/72 inch. */
    public double printedTypeSize() {
        return Painter.NORMAL * scale() / dpi * 72;
    }

    public static double checkDpi(double dpi) {
        if (!(dpi >= 10 && dpi <= 4800)) {
            throw new BadInputException("The dpi must be from 10 to 4800, not " + Numbers.exact(dpi) + ".");
        }
        return dpi;
    }

    /** Pixels to a point. Type on a narrow page is set smaller, and never so large that the drawing has no room. */
    public double scale() {
        if (typeSize > 0) {
            return typeSize / 72 * dpi / Painter.NORMAL;
        }
        double narrowness = Math.max(0.75, Math.min(1, width / dpi / 6));
        return Math.min(dpi / SCREEN_DPI * narrowness, Math.min(width / 360.0, height / 220.0));
    }
}
