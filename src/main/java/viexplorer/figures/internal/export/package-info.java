/** The writers of each file format. Not offered to other programs. */
@NullMarked
package viexplorer.figures.internal.export;

import org.jspecify.annotations.NullMarked;
