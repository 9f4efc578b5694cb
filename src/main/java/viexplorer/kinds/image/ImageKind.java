package viexplorer.kinds.image;

import static viexplorer.experiment.ProblemOptions.BASIS;
import static viexplorer.experiment.ProblemOptions.NOISE;
import static viexplorer.experiment.ProblemOptions.RADIUS_SHARE;
import static viexplorer.experiment.ProblemOptions.SEED;
import static viexplorer.kinds.image.ImageOptions.AGAINST;
import static viexplorer.kinds.image.ImageOptions.BLUR;
import static viexplorer.kinds.image.ImageOptions.COMPARISON;
import static viexplorer.kinds.image.ImageOptions.DETAIL;
import static viexplorer.kinds.image.ImageOptions.IMAGE;
import static viexplorer.kinds.image.ImageOptions.MEASURED;
import static viexplorer.kinds.image.ImageOptions.OPERATOR;
import static viexplorer.kinds.image.ImageOptions.SIZE;
import static viexplorer.kinds.image.ImageOptions.WIPE;
import static viexplorer.kinds.image.internal.ImageProblem.PSNR;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import viexplorer.experiment.MethodOptions;
import viexplorer.experiment.Option;
import viexplorer.experiment.ProblemKind;
import viexplorer.experiment.Quantity;
import viexplorer.experiment.Reading;
import viexplorer.experiment.ResultColumn;
import viexplorer.experiment.Scalar;
import viexplorer.experiment.Screen;
import viexplorer.experiment.Setup;
import viexplorer.io.ArrayReference;
import viexplorer.kinds.image.internal.GreyImage;
import viexplorer.kinds.image.internal.ImageProblem;
import viexplorer.kinds.image.internal.Operator;
import viexplorer.kinds.image.internal.figure.PicturesType;
import viexplorer.kinds.image.internal.figure.RecoveredType;
import viexplorer.kinds.image.internal.source.BuiltInImage;

/** A picture that is measured, and recovered by least squares over an ℓ1 ball of its coefficients. */
public final class ImageKind implements ProblemKind<ImageProblem> {

    private static final List<Option<?>> OPTIONS = List.of(
            IMAGE, SIZE, OPERATOR, BLUR, MEASURED, NOISE, SEED, BASIS, RADIUS_SHARE, COMPARISON, WIPE, AGAINST, DETAIL);

    /** FISTA takes the step 1/L, and L is 1 for every operator. */
    private static final Map<Option<?>, String> USUAL = Map.of(
            SIZE,
            "256",
            NOISE,
            "0.001",
            BASIS,
            "haar",
            RADIUS_SHARE,
            "0.85",
            MethodOptions.VARIANTS,
            "pc2,ipc2-2,ipc2-2[alpha=0.95],fista[beta=1]");

    private static final String BUDGET = "300";

    @Override
    public String id() {
        return "image";
    }

    @Override
    public Class<ImageProblem> type() {
        return ImageProblem.class;
    }

    @Override
    public String inWords(Setup setup) {
        return "a picture";
    }

    @Override
    public List<Option<?>> options() {
        return OPTIONS;
    }

    @Override
    public List<Option<?>> marks() {
        return List.of(IMAGE);
    }

    @Override
    public Setup example() {
        return Setup.DEFAULT.withText(IMAGE, BuiltInImage.SCENE.id());
    }

    @Override
    public Function<Setup, ImageProblem> builder() {
        return new ImageBuilder();
    }

    @Override
    public List<String> figures(Setup setup) {
        return List.of(PicturesType.ID, RecoveredType.ID);
    }

    @Override
    public boolean takes(Option<?> option, Setup setup) {
        // A value that another operator left behind must not keep the setup from opening.
        if (option.equals(ImageBuilder.idleAmount(setup))) {
            return setup.isSet(option);
        }
        return OPTIONS.contains(option);
    }

    @Override
    public Optional<String> usual(Option<?> option, Setup setup) {
        if (option.equals(MEASURED)) {
            return Optional.of(setup.get(OPERATOR) == Operator.SAMPLING ? "0.3" : "0.5");
        }
        if (option.equals(MethodOptions.ITERATIONS)) {
            // PSNR peaks before a run converges, so a run has a budget unless the user asks for a stopping rule.
            boolean stops = Stream.of(MethodOptions.STOP, MethodOptions.TOLERANCE, MethodOptions.MAX_ITERATIONS)
                    .anyMatch(setup::isSet);
            return stops ? Optional.empty() : Optional.of(BUDGET);
        }
        return Optional.ofNullable(USUAL.get(option));
    }

    @Override
    public boolean hasTruth(Setup setup) {
        return true;
    }

    @Override
    public List<Option<ArrayReference>> files() {
        return List.of(IMAGE);
    }

    @Override
    public boolean isBuiltIn(Option<ArrayReference> option, String value) {
        return BuiltInImage.named(value).isPresent();
    }

    @Override
    public List<Quantity> recorded(ImageProblem problem) {
        return List.of(Quantity.OBJECTIVE);
    }

    @Override
    public List<Quantity> deferred() {
        return List.of(Quantity.OBJECTIVE);
    }

    @Override
    public List<Scalar> charted(Setup setup) {
        return List.of(PSNR, Quantity.OBJECTIVE, Quantity.ERROR);
    }

    @Override
    public List<ResultColumn> columns(Setup setup) {
        return List.of(ResultColumn.OBJECTIVE);
    }

    @Override
    public List<Reading> readings(ImageProblem problem) {
        return List.of(new Reading(PSNR.id(), PSNR.label(), true, problem::psnr));
    }

    @Override
    public Map<String, Object> details(ImageProblem problem, double[] answer) {
        GreyImage picture = problem.picture(answer);
        Map<String, Object> details = new LinkedHashMap<>();
        details.put(PSNR.id(), problem.psnr(answer));
        details.put("width", picture.width());
        details.put("height", picture.height());
        details.put("signal", picture.values());
        return details;
    }

    @Override
    public boolean canStandIn(ImageProblem old, ImageProblem next) {
        return old.original().equals(next.original()) && !old.isLarge();
    }

    @Override
    public Screen screen() {
        return Screen.PICTURES;
    }
}
