package viexplorer.kinds.image.internal;

import java.util.List;
import java.util.Optional;
import viexplorer.experiment.Scalar;
import viexplorer.kinds.image.internal.maps.ImageMap;
import viexplorer.problems.Basis;
import viexplorer.problems.FieldFacts;
import viexplorer.problems.Problem;
import viexplorer.solver.ConvexSet;
import viexplorer.solver.Lipschitz;
import viexplorer.solver.VariationalInequality;
import viexplorer.solver.Vectors;

/** Minimise ½‖RWᵀx − b‖² over ‖x‖₁ ≤ t, where x holds a picture's coefficients in the orthonormal basis W. */
public final class ImageProblem implements Problem, VariationalInequality {
    public static final Scalar PSNR = new Scalar.Reported("psnr", "PSNR (dB)");

    private static final int LARGE_PIXELS = 512 * 512;

    private final Data data;
    private final ConvexSet set;

    /**
     * All but the radius.
     *
     * @param truth the original's coefficients
     */
    public record Data(
            GreyImage original, ImageMap basis, double[] truth, Camera camera, double[] b, List<String> notes) {
        public static Data of(GreyImage original, Basis basis, Camera camera, double[] b, List<String> notes) {
            ImageMap transform = ImageMap.transform(basis, original.width(), original.height());
            double[] truth = original.values().clone();
            transform.apply(truth);
            return new Data(original, transform, truth, camera, b, notes);
        }
    }

    /** The radius is this share of the truth's ℓ1 norm. */
    public ImageProblem(Data data, double radiusShare) {
        this.data = data;
        set = ConvexSet.l1Ball(radiusShare * Vectors.norm1(data.truth));
    }

    public Data data() {
        return data;
    }

    public GreyImage original() {
        return data.original;
    }

    public Operator operator() {
        return data.camera.operator();
    }

    /** What was measured, as a picture: b itself, or Rᵀb for samples, which are no pixels. */
    public GreyImage measured() {
        return data.original.withValues(operator() == Operator.SAMPLING ? backProjection() : data.b);
    }

    /** The picture Wᵀx. Its values are not clipped. */
    public GreyImage picture(double[] x) {
        double[] values = x.clone();
        data.basis.applyTransposed(values);
        return data.original.withValues(values);
    }

    /** The peak signal-to-noise ratio of Wᵀx in dB. As W keeps lengths, the coefficients suffice. */
    public double psnr(double[] x) {
        return decibels(error(x));
    }

    public double psnr(GreyImage picture) {
        return decibels(Vectors.distance(picture.values(), data.original.values()));
    }

    @Override
    public VariationalInequality inequality() {
        return this;
    }

    /** WRᵀb. */
    @Override
    public double[] start() {
        double[] x = backProjection();
        data.basis.apply(x);
        return x;
    }

    @Override
    public ConvexSet set() {
        return set;
    }

    @Override
    public void evaluate(double[] x, double[] out) {
        Vectors.copy(x, out);
        toMisfit(out);
        data.camera.map().applyTransposed(out);
        data.basis.apply(out);
    }

    @Override
    public double objective(double[] x) {
        double[] misfit = x.clone();
        toMisfit(misfit);
        return Vectors.dot(misfit, misfit) / 2;
    }

    @Override
    public double error(double[] x) {
        return Vectors.distance(x, data.truth);
    }

    @Override
    public boolean isGradient() {
        return true;
    }

    @Override
    public boolean hasObjective() {
        return true;
    }

    @Override
    public Optional<Lipschitz> lipschitz() {
        return facts().asLipschitz();
    }

    @Override
    public double gapScale() {
        return Vectors.dot(data.b, data.b) / 2;
    }

    @Override
    public FieldFacts facts() {
        return FieldFacts.ofLeastSquares(1);
    }

    /** F is continuous and the ball is compact. */
    @Override
    public boolean hasSolution() {
        return true;
    }

    @Override
    public boolean isLarge() {
        return data.truth.length > LARGE_PIXELS;
    }

    @Override
    public List<String> notes() {
        return data.notes;
    }

    @Override
    public String advice() {
        return "";
    }

    private void toMisfit(double[] x) {
        data.basis.applyTransposed(x);
        data.camera.map().apply(x);
        Vectors.combine(x, -1, data.b, x);
    }

    private double[] backProjection() {
        double[] values = data.b.clone();
        data.camera.map().applyTransposed(values);
        return values;
    }

    private double decibels(double error) {
        return 10 * Math.log10(data.truth.length) - 20 * Math.log10(error);
    }
}
