/** The window. Only these packages use JavaFX. */
@NullMarked
package viexplorer.ui;

import org.jspecify.annotations.NullMarked;
