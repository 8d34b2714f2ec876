/**
 * The solver's public API. Build a {@link org.laydown.solver.api.Problem}, hand it to {@link
 * org.laydown.solver.api.Solver} and read the {@link org.laydown.solver.api.Result}. Every other
 * package of this module is internal and may change.
 */
@NullMarked
package org.laydown.solver.api;

import org.jspecify.annotations.NullMarked;
