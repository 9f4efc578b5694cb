/** The models and controls that the screens share. All of it belongs to the JavaFX thread. */
@NullMarked
package viexplorer.ui.common;

import org.jspecify.annotations.NullMarked;
