/** Sites with phases: their search space, working layout, conflicts and the plan without moves. */
@NullMarked
package org.laydown.solver.phased;

import org.jspecify.annotations.NullMarked;
