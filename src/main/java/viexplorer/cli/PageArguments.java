package viexplorer.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import viexplorer.figures.Exporter;
import viexplorer.figures.PageSize;
import viexplorer.figures.Style;

/** The options that size and colour an exported figure. */
final class PageArguments {
    private static final double USUAL_WIDTH = 960;
    private static final double USUAL_SHAPE = 0.625;

    @Option(names = "--width", paramLabel = "W", description = "In pixels. By default 10 inches at the dpi.")
    private @Nullable Integer width;

    @Option(names = "--height", paramLabel = "H", description = "In pixels. By default 5/8 of the width.")
    private @Nullable Integer height;

    @Option(
            names = "--dpi",
            paramLabel = "D",
            description = "Pixels per inch, which sets the printed size and the size of the type. Default: 96.")
    private double dpi = PageSize.SCREEN_DPI;

    @Option(names = "--dark", description = "Draw on a dark ground, not on white.")
    private boolean dark;

    Exporter exporter() {
        int wide = width != null
                ? width
                : (int) Math.round(
                        height != null
                                ? height / USUAL_SHAPE
                                : USUAL_WIDTH * PageSize.checkDpi(dpi) / PageSize.SCREEN_DPI);
        return new Exporter(
                new PageSize(wide, height != null ? height : (int) Math.round(wide * USUAL_SHAPE), dpi),
                new Style(dark, false));
    }
}
