/** Branch and bound with the Gilmore-Lawler bound, a dual ascent, and symmetries. */
@NullMarked
package org.laydown.solver.location.bound;

import org.jspecify.annotations.NullMarked;
