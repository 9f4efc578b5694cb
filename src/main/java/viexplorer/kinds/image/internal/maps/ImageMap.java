package viexplorer.kinds.image.internal.maps;

import java.util.function.Consumer;
import viexplorer.problems.Basis;

/** A linear map from the pictures of one size to themselves. It works in place, and threads may share it. */
public interface ImageMap {
    ImageMap IDENTITY = symmetric(values -> {});

    void apply(double[] values);

    void applyTransposed(double[] values);

    /** This map, and then the next. */
    default ImageMap then(ImageMap next) {
        ImageMap first = this;
        return new ImageMap() {
            @Override
            public void apply(double[] values) {
                first.apply(values);
                next.apply(values);
            }

            @Override
            public void applyTransposed(double[] values) {
                next.applyTransposed(values);
                first.applyTransposed(values);
            }
        };
    }

    /** The orthonormal transform W, from pixels to coefficients. */
    static ImageMap transform(Basis basis, int width, int height) {
        return switch (basis) {
            case IDENTITY -> IDENTITY;
            case DCT -> new CosineTransform(width, height);
            case HAAR -> new HaarTransform(width, height);
        };
    }

    /** A Gaussian blur with mirrored edges. */
    static ImageMap blur(double deviation, int width, int height) {
        return deviation == 0 ? IDENTITY : symmetric(new GaussianBlur(deviation, width, height));
    }

    /** Multiplies each value by its own factor. */
    static ImageMap diagonal(double[] factors) {
        return symmetric(values -> {
            for (int i = 0; i < values.length; i++) {
                values[i] *= factors[i];
            }
        });
    }

    private static ImageMap symmetric(Consumer<double[]> map) {
        return new ImageMap() {
            @Override
            public void apply(double[] values) {
                map.accept(values);
            }

            @Override
            public void applyTransposed(double[] values) {
                map.accept(values);
            }
        };
    }
}
