package viexplorer.problems;

import java.util.ArrayList;
import java.util.List;

/** Haar's transform for any length: an odd piece splits unevenly, with weights that keep the basis orthonormal. */
final class Haar {
    private Haar() {}

    /** The samples from {@code from} up to {@code to}, whose two halves one coefficient compares. */
    private record Piece(int from, int to) {
        int middle() {
            return (from + to + 1) / 2;
        }

        double leftWeight() {
            return Math.sqrt((double) (middle() - from) / (to - from));
        }

        double rightWeight() {
            return Math.sqrt((double) (to - middle()) / (to - from));
        }
    }

    static double[] analyse(double[] signal) {
        double[] smooth = signal.clone();
        double[] coefficients = new double[signal.length];
        List<Piece> pieces = coarseToFine(signal.length);
        for (int i = pieces.size() - 1; i >= 0; i--) {
            Piece piece = pieces.get(i);
            double left = smooth[piece.from()];
            double right = smooth[piece.middle()];
            smooth[piece.from()] = piece.leftWeight() * left + piece.rightWeight() * right;
            coefficients[i + 1] = piece.rightWeight() * left - piece.leftWeight() * right;
        }
        coefficients[0] = smooth[0];
        return coefficients;
    }

    static double[] synthesise(double[] coefficients) {
        double[] signal = new double[coefficients.length];
        signal[0] = coefficients[0];
        List<Piece> pieces = coarseToFine(signal.length);
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            double smooth = signal[piece.from()];
            signal[piece.from()] = piece.leftWeight() * smooth + piece.rightWeight() * coefficients[i + 1];
            signal[piece.middle()] = piece.rightWeight() * smooth - piece.leftWeight() * coefficients[i + 1];
        }
        return signal;
    }

    private static List<Piece> coarseToFine(int length) {
        List<Piece> pieces = new ArrayList<>();
        addIfSplittable(pieces, 0, length);
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            addIfSplittable(pieces, piece.from(), piece.middle());
            addIfSplittable(pieces, piece.middle(), piece.to());
        }
        return pieces;
    }

    private static void addIfSplittable(List<Piece> pieces, int from, int to) {
        if (to - from > 1) {
            pieces.add(new Piece(from, to));
        }
    }
}
