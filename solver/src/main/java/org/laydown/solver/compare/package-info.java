/** Runs algorithms, or one algorithm's parameter values, against each other on equal terms. */
@NullMarked
package org.laydown.solver.compare;

import org.jspecify.annotations.NullMarked;
