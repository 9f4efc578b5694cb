/** A field of two formulas over a set in the plane. */
@NullMarked
package viexplorer.kinds.plane;

import org.jspecify.annotations.NullMarked;
