/** The algorithms that can be chosen by name. */
@NullMarked
package viexplorer.methods;

import org.jspecify.annotations.NullMarked;
