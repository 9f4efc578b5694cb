/** The charts of a comparison, and the files of a study. Not offered to other programs. */
@NullMarked
package viexplorer.figures.internal.study;

import org.jspecify.annotations.NullMarked;
