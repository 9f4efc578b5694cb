package viexplorer.kinds.image;

import static viexplorer.experiment.ProblemOptions.BASIS;
import static viexplorer.experiment.ProblemOptions.NOISE;
import static viexplorer.experiment.ProblemOptions.RADIUS_SHARE;
import static viexplorer.experiment.ProblemOptions.SEED;
import static viexplorer.kinds.image.ImageOptions.IMAGE;
import static viexplorer.kinds.image.ImageOptions.SIZE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import viexplorer.base.BadInputException;
import viexplorer.experiment.Option;
import viexplorer.experiment.Setup;
import viexplorer.io.ArrayReference;
import viexplorer.kinds.image.internal.Camera;
import viexplorer.kinds.image.internal.GreyImage;
import viexplorer.kinds.image.internal.ImageProblem;
import viexplorer.kinds.image.internal.Operator;
import viexplorer.kinds.image.internal.source.BuiltInImage;
import viexplorer.kinds.image.internal.source.ImageFile;
import viexplorer.kinds.internal.Last;
import viexplorer.problems.Generator;
import viexplorer.solver.Choice;

/** Builds picture problems, keeping the picture, the operator and the measurements of the last one for the next. */
final class ImageBuilder implements Function<Setup, ImageProblem> {
    private final Last<ImageFile> picture = new Last<>();
    private final Last<Camera> camera = new Last<>();
    private final Last<ImageProblem.Data> data = new Last<>();

    @Override
    public ImageProblem apply(Setup setup) {
        ImageFile read = picture.of(
                List.of(Last.version(setup.get(IMAGE)), setup.get(SIZE), setup.isSet(SIZE)), () -> read(setup));
        return new ImageProblem(
                data.of(List.of(read, setup.problemPart().without(RADIUS_SHARE)), () -> measure(read, setup)),
                setup.get(RADIUS_SHARE));
    }

    /** Of the blur and the share measured, the one that the setup's operator does not read. */
    static Option<Double> idleAmount(Setup setup) {
        return setup.get(ImageOptions.OPERATOR) == Operator.BLUR ? ImageOptions.MEASURED : ImageOptions.BLUR;
    }

    private static ImageFile read(Setup setup) {
        ArrayReference source = setup.get(IMAGE);
        int size = setup.get(SIZE).intValue();
        return BuiltInImage.named(source.toString())
                .map(builtIn -> new ImageFile(builtIn.draw(size), List.of()))
                .orElseGet(() -> ImageFile.read(existing(source), size, setup.isSet(SIZE)));
    }

    private static Path existing(ArrayReference source) {
        if (!source.name().isEmpty() || Files.notExists(source.file())) {
            throw new BadInputException(
                    "Cannot read " + source + ": there is no such file, and the built-in pictures are "
                            + Choice.ids(List.of(BuiltInImage.values()), ", ") + ".");
        }
        return source.file();
    }

    private ImageProblem.Data measure(ImageFile read, Setup setup) {
        GreyImage original = read.image();
        Operator operator = setup.get(ImageOptions.OPERATOR);
        double amount = setup.get(operator == Operator.BLUR ? ImageOptions.BLUR : ImageOptions.MEASURED);
        Generator generator = new Generator(setup.get(SEED).longValue());
        Camera measuring = camera.of(
                List.of(operator, amount, original.width(), original.height(), generator),
                () -> Camera.of(operator, amount, original.width(), original.height(), generator));
        double[] b = measuring.measure(original.values(), setup.get(NOISE), generator);
        List<String> notes = new ArrayList<>(read.notes());
        if (setup.isSet(idleAmount(setup))) {
            notes.add(
                    "The option --" + idleAmount(setup).id() + " plays no part with --operator " + operator.id() + ".");
        }
        return ImageProblem.Data.of(original, setup.get(BASIS), measuring, b, List.copyOf(notes));
    }
}
