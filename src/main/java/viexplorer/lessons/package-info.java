/** Lessons: plain text files whose steps load setups, and whose claims can be checked. */
@NullMarked
package viexplorer.lessons;

import org.jspecify.annotations.NullMarked;
