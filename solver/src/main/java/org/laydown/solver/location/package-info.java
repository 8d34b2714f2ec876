/**
 * Location sites prepared for search. Moves are priced in {@code location.moves}, from the numbers
 * in {@code location.tables}.
 */
@NullMarked
package org.laydown.solver.location;

import org.jspecify.annotations.NullMarked;
