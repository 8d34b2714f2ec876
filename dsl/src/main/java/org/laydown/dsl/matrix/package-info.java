/** Matrices from tables, lists, files, positions and roads. */
@NullMarked
package org.laydown.dsl.matrix;

import org.jspecify.annotations.NullMarked;
