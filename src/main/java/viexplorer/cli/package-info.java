/** The commands, which need no display. */
@NullMarked
package viexplorer.cli;

import org.jspecify.annotations.NullMarked;
