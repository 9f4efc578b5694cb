package viexplorer.figures;

import viexplorer.base.BadInputException;
import viexplorer.base.Numbers;

/** The size of an exported figure: pixels for a PNG or GIF, and pixels over dpi in inches for every format. */
public record PageSize(int width, int height, double dpi) {
    public static final double SCREEN_DPI = 96;
    /** 3.5 inches wide. */
    public static final PageSize JOURNAL_COLUMN = new PageSize(2100, 1560, 600);
    /** 7.2 inches wide. */
    public static final PageSize JOURNAL_PAGE = new PageSize(4320, 2400, 600);

    public static final PageSize SLIDE = new PageSize(1920, 1080, 192);

    private static final int SHORTEST = 64;
    private static final int LONGEST = 16_000;
    private static final double MOST_PIXELS = 64e6;

    public PageSize {
        if (Math.min(width, height) < SHORTEST
                || Math.max(width, height) > LONGEST
                || (double) width * height > MOST_PIXELS) {
            throw new BadInputException("A figure's sides must be from " + SHORTEST + " to " + LONGEST
                    + " pixels, with at most 64 million in all, not " + width + "×" + height + ".");
        }
        checkDpi(dpi);
    }

    public static double checkDpi(double dpi) {
        if (!(dpi >= 10 && dpi <= 4800)) {
            throw new BadInputException("The dpi must be from 10 to 4800, not " + Numbers.exact(dpi) + ".");
        }
        return dpi;
    }

    /** Pixels to a point. Type on a narrow page is set smaller, and never so large that the drawing has no room. */
    public double scale() {
        double narrowness = Math.max(0.75, Math.min(1, width / dpi / 6));
        return Math.min(dpi / SCREEN_DPI * narrowness, Math.min(width / 360.0, height / 220.0));
    }
}
