/** Parts of the solver that the app's other packages use. They are not offered to other programs. */
@NullMarked
package viexplorer.solver.internal;

import org.jspecify.annotations.NullMarked;
