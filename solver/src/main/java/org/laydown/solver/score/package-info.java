/** The plain scorer, which gives every figure that is reported. */
@NullMarked
package org.laydown.solver.score;

import org.jspecify.annotations.NullMarked;
