/** The search for the front between a traded aim and the rest of the cost. */
@NullMarked
package org.laydown.solver.tradeoff;

import org.jspecify.annotations.NullMarked;
