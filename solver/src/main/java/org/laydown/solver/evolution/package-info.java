/** How auto searches location sites: populations of layouts, improved by local search. */
@NullMarked
package org.laydown.solver.evolution;

import org.jspecify.annotations.NullMarked;
