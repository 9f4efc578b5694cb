/** The marks, axes and legends that figures are drawn with. Not offered to other programs. */
@NullMarked
package viexplorer.figures.internal.draw;

import org.jspecify.annotations.NullMarked;
