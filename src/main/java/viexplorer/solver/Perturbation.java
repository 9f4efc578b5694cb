package viexplorer.solver;

/** What is added to a step from outside. It must depend on k and xᵏ alone, so that a run can be replayed. */
public interface Perturbation {
    Perturbation NONE = new Perturbation() {
        @Override
        public void add(int k, double[] x, double[] shift, double[] e1, double[] e2) {}

        @Override
        public double largestFrom(int k) {
            return 0;
        }
    };

    /** Adds this step's perturbations to the shift s and to the outer perturbations e₁ and e₂. */
    void add(int k, double[] x, double[] shift, double[] e1, double[] e2);

    /** The length of the largest perturbation at step k or later. A run goes on until that is within tolerance. */
    double largestFrom(int k);

    /** Whether correction II shrinks e₁ until ‖e₁‖ ≤ μ‖w − p‖ with μ < 1 − ν. */
    default boolean shrinksE1() {
        return false;
    }
}
