/** The Recovery screen: a sparse signal coming back. */
@NullMarked
package viexplorer.ui.recovery;

import org.jspecify.annotations.NullMarked;
