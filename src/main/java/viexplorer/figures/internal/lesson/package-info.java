/** The figures of a lesson's steps, and the lesson as a handout. */
@NullMarked
package viexplorer.figures.internal.lesson;

import org.jspecify.annotations.NullMarked;
