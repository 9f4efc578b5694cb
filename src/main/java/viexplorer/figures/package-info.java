/** Results in, drawings out. The window and the exporter draw these same figures, and nothing here needs a display. */
@NullMarked
package viexplorer.figures;

import org.jspecify.annotations.NullMarked;
