/**
 * Prices and makes moves on locations. Start at {@link
 * org.laydown.solver.location.moves.Assignment#swapPrice}; tabu search and descents read all prices
 * at once from the {@link org.laydown.solver.location.moves.DeltaMatrix}.
 */
@NullMarked
package org.laydown.solver.location.moves;

import org.jspecify.annotations.NullMarked;
