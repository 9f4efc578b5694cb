/** Many runs at once: the paper's experiment redone, and sweeps over one or two parameters. */
@NullMarked
package viexplorer.studies;

import org.jspecify.annotations.NullMarked;
