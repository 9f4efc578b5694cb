/** What the builders of problems share. */
@NullMarked
package viexplorer.kinds.internal;

import org.jspecify.annotations.NullMarked;
