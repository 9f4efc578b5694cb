/** Tables in text files and sheets, and matrices in text formats. */
@NullMarked
package viexplorer.io.internal.text;

import org.jspecify.annotations.NullMarked;
