/**
 * Grid sites prepared for search, and the search that {@code auto} runs on them. {@link
 * org.laydown.solver.grid.MovePricer} prices its moves, and {@link
 * org.laydown.solver.grid.GridLayout} those of the other algorithms.
 */
@NullMarked
package org.laydown.solver.grid;

import org.jspecify.annotations.NullMarked;
