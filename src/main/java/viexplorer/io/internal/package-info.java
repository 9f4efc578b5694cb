/** What the readers share: formats, limits, binary input and the wording of refusals. */
@NullMarked
package viexplorer.io.internal;

import org.jspecify.annotations.NullMarked;
