/** The stage: a screen's figure as large as the window allows, for lessons and for presenting. */
@NullMarked
package viexplorer.ui.internal.stage;

import org.jspecify.annotations.NullMarked;
