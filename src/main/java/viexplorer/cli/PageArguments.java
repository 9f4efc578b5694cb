package viexplorer.cli;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import viexplorer.experiment.Setup;
import viexplorer.experiment.internal.Length;
import viexplorer.experiment.internal.PageChoice;
import viexplorer.figures.Exporter;
import viexplorer.figures.Format;
import viexplorer.figures.PageSize;
import viexplorer.figures.Style;
import viexplorer.figures.internal.export.Pages;

/** The options that size and colour an exported figure. */
final class PageArguments {
    private static final double USUAL_WIDTH = 960;
    private static final double USUAL_SHAPE = 0.625;

    @Option(
            names = "--width",
            paramLabel = "W",
            description = "In pixels, or as printed: 89mm, 3.5in. By default 10 inches at the dpi.")
    private @Nullable String width;

    @Option(names = "--height", paramLabel = "H", description = "As the width is given. By default 5/8 of it.")
    private @Nullable String height;

    @Option(
            names = "--dpi",
            paramLabel = "D",
            description =
                    "Pixels per inch, which sets the printed size and the size of the type. Default: 96, or 600 for a size in mm or inches.")
    private @Nullable Double dpi;

    @Option(names = "--dark", description = "Draw on a dark ground, not on white.")
    private boolean dark;

    /** For pictures in several formats, with no formatting. */
    Exporter exporter() {
        return exporter(Setup.DEFAULT, "", Format.PNG);
    }

    /** For one figure, as the setup formats it. */
    Exporter exporter(Setup setup, String figure, Format format) {
        return new Exporter(Pages.size(page(setup, figure), format), new Style(dark, false)).formatted(setup, figure);
    }

    /** What was given, and for the rest what the setup keeps or the default. */
    PageChoice page(Setup setup, String figure) {
        Optional<PageChoice> kept = Pages.kept(setup, figure);
        OptionalDouble density = dpi != null ? OptionalDouble.of(PageSize.checkDpi(dpi)) : OptionalDouble.empty();
        if (kept.isPresent() && width == null && height == null) {
            return new PageChoice(
                    kept.get().width(),
                    kept.get().height(),
                    dpi != null ? density : kept.get().dpi());
        }
        Length wide = width != null
                ? Length.parse(width)
                : height != null
                        ? Length.parse(height).times(1 / USUAL_SHAPE)
                        : new Length(
                                USUAL_WIDTH * density.orElse(PageSize.SCREEN_DPI) / PageSize.SCREEN_DPI,
                                Length.Unit.PX);
        return new PageChoice(wide, height != null ? Length.parse(height) : wide.times(USUAL_SHAPE), density);
    }
}
