/** The Plane screen: each projection onto C, on any problem in two variables. */
@NullMarked
package viexplorer.ui.plane;

import org.jspecify.annotations.NullMarked;
