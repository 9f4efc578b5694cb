/** The Lessons screen, and the bar that guides a lesson over the real screens. */
@NullMarked
package viexplorer.ui.lessons;

import org.jspecify.annotations.NullMarked;
