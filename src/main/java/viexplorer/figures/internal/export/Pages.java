package viexplorer.figures.internal.export;

import java.util.List;
import java.util.Optional;
import viexplorer.experiment.FigureOptions;
import viexplorer.experiment.Setup;
import viexplorer.experiment.internal.PageChoice;
import viexplorer.figures.Format;
import viexplorer.figures.PageSize;

/** From a size as it was asked for to the page of one format, and to what a setup keeps of it. */
public final class Pages {
    private static final double PRINT_DPI = 600;
    private static final double GIF_DPI = 192;

    /** Past this many square inches, a page at the dpi for print would have too many pixels. */
    private static final double LARGE = 100;

    private Pages() {}

    public static PageSize size(PageChoice page, Format format) {
        double dpi = PageSize.checkDpi(page.dpi().orElse(usualDpi(page, format)));
        int width = (int) Math.min(Integer.MAX_VALUE, Math.round(page.width().pixels(dpi)));
        int height = (int) Math.min(Integer.MAX_VALUE, Math.round(page.height().pixels(dpi)));
        PageSize size = new PageSize(width, height, dpi);
        // Vectors have no pixels to count, so their dpi gives way until the printed width is exact.
        boolean exact = page.width().isPrinted() && format != Format.PNG && format != Format.GIF;
        return exact
                ? new PageSize(
                        width,
                        height,
                        Math.max(10, Math.min(4800, width / page.width().pixels(1))))
                : size;
    }

    public static Optional<PageChoice> kept(Setup setup, String figure) {
        return FigureOptions.find(setup, FigureOptions.PAGE_SIZE, figure).map(PageChoice::parse);
    }

    /** A setup keeps a printed size. One in pixels belongs to a single file. */
    public static Setup keeping(Setup setup, String figure, PageChoice page) {
        return page.isPrinted()
                ? FigureOptions.with(setup, FigureOptions.PAGE_SIZE, figure, page.toString())
                : FigureOptions.without(setup, FigureOptions.PAGE_SIZE, figure, List.of());
    }

    private static double usualDpi(PageChoice page, Format format) {
        if (!page.width().isPrinted() || !page.height().isPrinted()) {
            return PageSize.SCREEN_DPI;
        }
        return format == Format.GIF
                ? GIF_DPI
                : page.width().pixels(1) * page.height().pixels(1) > LARGE ? GIF_DPI : PRINT_DPI;
    }
}
