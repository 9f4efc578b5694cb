package viexplorer.kinds.image;

import static viexplorer.experiment.Option.Scope.PROBLEM;
import static viexplorer.experiment.Option.Scope.VIEW;

import java.util.List;
import viexplorer.experiment.Option;
import viexplorer.experiment.Setup;
import viexplorer.experiment.ViewOptions;
import viexplorer.io.ArrayReference;
import viexplorer.kinds.image.internal.Operator;
import viexplorer.kinds.image.internal.source.BuiltInImage;
import viexplorer.problems.Region;
import viexplorer.solver.Choice;
import viexplorer.solver.Parameter;
import viexplorer.solver.Parameter.Allowed;
import viexplorer.solver.Parameter.Travel;

/** The options that only pictures take. */
public final class ImageOptions {
    /** How the pictures are laid out. */
    public enum Comparison implements Choice {
        TILES("Side by side"),
        WIPE("Wipe"),
        ERROR("Error");

        private final String label;

        Comparison(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    public static final Option<ArrayReference> IMAGE = Option.text(
                    PROBLEM,
                    "image",
                    "picture",
                    "FILE|NAME",
                    ArrayReference::parse,
                    "A picture to measure and recover: a PNG or JPEG file, or one of "
                            + Choice.ids(List.of(BuiltInImage.values()), ", ") + ".")
            .sharedByAllCurves();

    public static final Option<Double> SIZE = Option.number(
                    PROBLEM,
                    new Parameter(
                            "size",
                            "size",
                            "",
                            Double.NaN,
                            Allowed.whole(1, 2048),
                            new Travel(32, 1024, 32),
                            "The picture's longer side in pixels. By default 256, or a smaller file's own."))
            .sharedByAllCurves();

    public static final Option<Operator> OPERATOR = Option.choice(
            PROBLEM,
            "operator",
            "measurement",
            Operator.class,
            "How the picture is measured: through a blur, by random DCT samples after random sign flips, or at some of its pixels. By default blur.");

    public static final Option<Double> BLUR = Option.number(
            PROBLEM,
            new Parameter(
                    "blur",
                    "blur",
                    "",
                    4,
                    Allowed.closed(0, 32),
                    new Travel(0, 8, 0.1),
                    "The standard deviation of the Gaussian blur, in pixels. Its kernel is 9×9, and wider above the default of 4."));

    public static final Option<Double> MEASURED = Option.number(
            PROBLEM,
            new Parameter(
                    "measured",
                    "share measured",
                    "",
                    Double.NaN,
                    new Allowed(0, false, 1, true, false),
                    new Travel(0.05, 1, 0.01),
                    "The share of a picture's values that is measured. By default 0.3 of the samples, or 0.5 of the pixels."));

    public static final Option<Comparison> COMPARISON = Option.choice(
            VIEW,
            "pictures",
            "pictures",
            Comparison.class,
            "Show the pictures side by side, two of them under a wipe, or their errors. By default side by side.");

    public static final Option<Double> WIPE = Option.number(
            VIEW,
            new Parameter(
                    "wipe",
                    "wipe",
                    "",
                    0.5,
                    Allowed.closed(0, 1),
                    new Travel(0, 1, 0.01),
                    "Where the wipe stands, as a share of the width. By default in the middle."));

    public static final String MEASURED_SIDE = "measured";
    public static final String ORIGINAL_SIDE = "original";

    public static final Option<String> AGAINST = Option.text(
                    VIEW,
                    "against",
                    "left of the wipe",
                    "measured|original|ID[#N]",
                    String::strip,
                    "What the wipe shows left of the curve in focus: another curve, the original, or by default what was measured.")
            .standard(MEASURED_SIDE);

    public static final Option<Region> DETAIL = Option.text(
            VIEW,
            "detail",
            "detail",
            "\"X0 X1 Y0 Y1\"",
            Region::parse,
            "The part of the pictures to show, in shares of the width and height from the upper left corner. By default all.");

    private ImageOptions() {}

    /** The same experiment on another picture, seen whole and at the end of its runs. */
    public static Setup withImage(Setup setup, ArrayReference image) {
        return setup.with(IMAGE, image).without(DETAIL, ViewOptions.ZOOM, ViewOptions.K);
    }
}
