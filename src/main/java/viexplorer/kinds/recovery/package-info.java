/** Sparse recovery and regression: least squares over an ℓ1 ball. */
@NullMarked
package viexplorer.kinds.recovery;

import org.jspecify.annotations.NullMarked;
