/**
 * The algorithms of five papers on site layout, and the parts that they share. They use only what a
 * user's own algorithm could. docs/algorithms.md has the readings chosen where a paper is silent.
 */
@NullMarked
package org.laydown.solver.papers;

import org.jspecify.annotations.NullMarked;
