package viexplorer.solver;

/** The summable perturbations of the reference traces: sines that halve at every step. */
record Waves(double shiftSize, double e1Size, double e2Size, boolean shrinksE1) implements Perturbation {
    static final Waves OUTER = new Waves(0, 0.01, 0.05, false);
    static final Waves BOUNDED = new Waves(0.2, 0, 0, false);

    @Override
    public void add(int k, double[] x, double[] shift, double[] e1, double[] e2) {
        double decay = Math.pow(0.5, k);
        for (int i = 0; i < x.length; i++) {
            e1[i] += e1Size * decay * Math.sin(i + k);
            e2[i] += e2Size * decay * Math.sin(i + k + 1);
            shift[i] += shiftSize * decay * Math.sin(i + k + 2);
        }
    }

    @Override
    public double largestFrom(int k) {
        return (shiftSize + e1Size + e2Size) * Math.pow(0.5, k);
    }
}
