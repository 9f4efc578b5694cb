/** The parts of the picture problem that the window also uses. */
@NullMarked
package viexplorer.kinds.image.internal;

import org.jspecify.annotations.NullMarked;
