/** What every other package needs: refusing bad input, cancelling, and reading and writing numbers. */
@NullMarked
package viexplorer.base;

import org.jspecify.annotations.NullMarked;
