/** Charts as plain descriptions, and their making with JFreeChart. Not offered to other programs. */
@NullMarked
package viexplorer.figures.internal.chart;

import org.jspecify.annotations.NullMarked;
