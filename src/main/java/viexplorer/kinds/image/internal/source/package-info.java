/** Where pictures come from: files, and the built-in drawings. */
@NullMarked
package viexplorer.kinds.image.internal.source;

import org.jspecify.annotations.NullMarked;
