/** Recovering a picture that was blurred, sampled or has lost pixels. */
@NullMarked
package viexplorer.kinds.image;

import org.jspecify.annotations.NullMarked;
