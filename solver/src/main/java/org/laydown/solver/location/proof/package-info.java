/** Joins the search and branch and bound into proofs of optimality and infeasibility. */
@NullMarked
package org.laydown.solver.location.proof;

import org.jspecify.annotations.NullMarked;
