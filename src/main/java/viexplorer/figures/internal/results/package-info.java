/** The table of results as a figure. Not offered to other programs. */
@NullMarked
package viexplorer.figures.internal.results;

import org.jspecify.annotations.NullMarked;
