/** The Studies screen: the paper redone, and maps of the parameters. */
@NullMarked
package viexplorer.ui.studies;

import org.jspecify.annotations.NullMarked;
