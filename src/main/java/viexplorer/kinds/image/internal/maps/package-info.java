/** Linear maps on pictures, applied without forming a matrix. */
@NullMarked
package viexplorer.kinds.image.internal.maps;

import org.jspecify.annotations.NullMarked;
