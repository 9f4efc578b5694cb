/** Problems that are written in the language, as the gallery's are, and their pictures. */
@NullMarked
package viexplorer.kinds.text;

import org.jspecify.annotations.NullMarked;
