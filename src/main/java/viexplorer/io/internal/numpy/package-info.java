/** NumPy arrays and archives, and SciPy's sparse matrices. */
@NullMarked
package viexplorer.io.internal.numpy;

import org.jspecify.annotations.NullMarked;
