/** The editor of methods and problems, which opens beside the charts. */
@NullMarked
package viexplorer.ui.internal.editor;

import org.jspecify.annotations.NullMarked;
