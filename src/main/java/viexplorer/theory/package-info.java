/** Checks a run against the paper's assumptions, and sets each theorem's promise against what happened. */
@NullMarked
package viexplorer.theory;

import org.jspecify.annotations.NullMarked;
