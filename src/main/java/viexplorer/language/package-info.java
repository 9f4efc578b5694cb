/**
 * The language of .method and .problem files. {@link viexplorer.language.Script} reads a text and checks its names, and
 * {@link viexplorer.language.Program} checks its shapes and evaluates it.
 */
@NullMarked
package viexplorer.language;

import org.jspecify.annotations.NullMarked;
