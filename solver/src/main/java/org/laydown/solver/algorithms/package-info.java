/** The algorithms that can be selected by name, and the two that are our own. */
@NullMarked
package org.laydown.solver.algorithms;

import org.jspecify.annotations.NullMarked;
