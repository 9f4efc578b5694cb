/** Parts of the problems that the app shares between its packages. */
@NullMarked
package viexplorer.problems.internal;

import org.jspecify.annotations.NullMarked;
