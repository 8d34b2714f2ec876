/** What {@code auto} does on a site with phases: annealing over runs of phases, and joining. */
@NullMarked
package org.laydown.solver.phased.search;

import org.jspecify.annotations.NullMarked;
