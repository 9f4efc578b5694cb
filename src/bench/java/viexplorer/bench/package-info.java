/** Benchmarks, and the plain way of solving that they compare with. */
@NullMarked
package viexplorer.bench;

import org.jspecify.annotations.NullMarked;
