/** Controls that the screens share, and that are not offered to other programs. */
@NullMarked
package viexplorer.ui.internal;

import org.jspecify.annotations.NullMarked;
