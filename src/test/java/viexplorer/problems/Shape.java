package viexplorer.problems;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;

/** Matrices that between them reach every kernel. */
enum Shape {
    TINY(3, 2),
    NARROW_ROWS(21, 50),
    WIDE(61, 203),
    TALL(150, 37),
    TALL_WITH_ROWS(301, 130),
    TOO_WIDE_FOR_GRAM(23, 2901),
    BADLY_SCALED(45, 131),
    SPARSE(70, 165);

    final int m;
    final int n;

    Shape(int m, int n) {
        this.m = m;
        this.n = n;
    }

    DMatrixRMaj entries() {
        Random random = new Random(5);
        DMatrixRMaj values = new DMatrixRMaj(m, n);
        for (int j = 0; j < n; j++) {
            double unit = this == BADLY_SCALED ? Math.pow(10, 3 - j % 7) : 1;
            for (int i = 0; i < m; i++) {
                boolean zero = this == SPARSE && (j == 4 || random.nextInt(6) > 0);
                values.set(i, j, zero ? 0 : unit * random.nextGaussian());
            }
        }
        return values;
    }

    Matrix matrix() {
        return Matrix.of(
                this == SPARSE ? DConvertMatrixStruct.convert(entries(), (DMatrixSparseCSC) null, 0) : entries());
    }
}
