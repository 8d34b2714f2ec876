/** Whether a disc can roll from one thing to another, and by which route. */
@NullMarked
package org.laydown.solver.ground.access;

import org.jspecify.annotations.NullMarked;
