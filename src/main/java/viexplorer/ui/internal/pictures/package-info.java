/** The Pictures screen. */
@NullMarked
package viexplorer.ui.internal.pictures;

import org.jspecify.annotations.NullMarked;
