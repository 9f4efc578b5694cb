/** Text and tables for LaTeX. Not offered to other programs. */
@NullMarked
package viexplorer.io.internal.latex;

import org.jspecify.annotations.NullMarked;
