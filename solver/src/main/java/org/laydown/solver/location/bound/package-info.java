/** Branch and bound with the Gilmore-Lawler bound. */
@NullMarked
package org.laydown.solver.location.bound;

import org.jspecify.annotations.NullMarked;
