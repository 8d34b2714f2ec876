/** How auto searches location sites: populations of layouts, improved by local search. */
@NullMarked
package org.laydown.solver.location.memetic;

import org.jspecify.annotations.NullMarked;
