/** How a text is read, checked, evaluated and typeset. Not offered to other programs. */
@NullMarked
package viexplorer.language.internal;

import org.jspecify.annotations.NullMarked;
