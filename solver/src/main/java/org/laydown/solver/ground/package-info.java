/** What stands on the ground, and measures by its true shapes. */
@NullMarked
package org.laydown.solver.ground;

import org.jspecify.annotations.NullMarked;
