/** What the user chose (a Setup), the runs that follow from it, and the service that solves them in the background. */
@NullMarked
package viexplorer.experiment;

import org.jspecify.annotations.NullMarked;
