/** Projection and contraction methods for any variational inequality. Start at {@link viexplorer.solver.Solver}. */
@NullMarked
package viexplorer.solver;

import org.jspecify.annotations.NullMarked;
