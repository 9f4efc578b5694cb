/** What the app knows of the system that it runs on, and of its own libraries. Not offered to other programs. */
@NullMarked
package viexplorer.base.internal;

import org.jspecify.annotations.NullMarked;
