/** Shortest walks round what stands on the ground, on a visibility graph. */
@NullMarked
package org.laydown.solver.ground.walk;

import org.jspecify.annotations.NullMarked;
