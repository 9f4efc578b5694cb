/** The Problems screen: the gallery of cards, and one problem solved. */
@NullMarked
package viexplorer.ui.internal.problems;

import org.jspecify.annotations.NullMarked;
