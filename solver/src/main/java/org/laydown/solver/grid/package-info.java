/** Grid sites prepared for search, and the search that {@code auto} runs on them. */
@NullMarked
package org.laydown.solver.grid;

import org.jspecify.annotations.NullMarked;
