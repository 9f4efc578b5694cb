/** The frame around the screens: menus, files, export, help and presenting. */
@NullMarked
package viexplorer.ui.shell;

import org.jspecify.annotations.NullMarked;
