/**
 * Proofs for location sites with phases: branch and bound in each, and dynamic programming across.
 */
@NullMarked
package org.laydown.solver.phased.proof;

import org.jspecify.annotations.NullMarked;
