/** Branch and bound on location sites: proofs of optimality and infeasibility, and lower bounds. */
@NullMarked
package org.laydown.solver.exact;

import org.jspecify.annotations.NullMarked;
