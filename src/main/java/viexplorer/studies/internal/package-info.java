/** Comparisons of methods, and the running of many runs at once. Not offered to other programs. */
@NullMarked
package viexplorer.studies.internal;

import org.jspecify.annotations.NullMarked;
