/** MATLAB files, versions 4 to 7.3. */
@NullMarked
package viexplorer.io.internal.matlab;

import org.jspecify.annotations.NullMarked;
