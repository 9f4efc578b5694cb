/** The Studies screen: the paper redone, maps of the parameters, and comparisons of methods. */
@NullMarked
package viexplorer.ui.studies;

import org.jspecify.annotations.NullMarked;
