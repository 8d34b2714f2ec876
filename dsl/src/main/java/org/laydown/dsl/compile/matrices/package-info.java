/** Matrices from tables, lists, files, positions and roads. */
@NullMarked
package org.laydown.dsl.compile.matrices;

import org.jspecify.annotations.NullMarked;
