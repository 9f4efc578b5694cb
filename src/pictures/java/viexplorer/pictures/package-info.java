/** Makes every picture in assets/. */
@NullMarked
package viexplorer.pictures;

import org.jspecify.annotations.NullMarked;
