/**
 * The algorithms of five papers on site layout, and the parts that they share. They search through
 * the public interfaces alone. docs/algorithms.md has the readings chosen where a paper is silent.
 */
@NullMarked
package org.laydown.solver.papers;

import org.jspecify.annotations.NullMarked;
