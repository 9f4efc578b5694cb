/** The values of options that only the app itself reads. Not offered to other programs. */
@NullMarked
package viexplorer.experiment.internal;

import org.jspecify.annotations.NullMarked;
