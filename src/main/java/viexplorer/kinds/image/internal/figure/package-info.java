/** The figures of a recovered picture. */
@NullMarked
package viexplorer.kinds.image.internal.figure;

import org.jspecify.annotations.NullMarked;
