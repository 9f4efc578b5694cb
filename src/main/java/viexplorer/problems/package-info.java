/** The problems that users explore: sparse recovery, regressions, signals and fields in the plane. */
@NullMarked
package viexplorer.problems;

import org.jspecify.annotations.NullMarked;
