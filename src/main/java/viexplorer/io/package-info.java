/** Users' files: arrays and tables in, and safe writing out. Knows nothing of the mathematics. */
@NullMarked
package viexplorer.io;

import org.jspecify.annotations.NullMarked;
