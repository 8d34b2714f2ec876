/** Polygons, and the constraints that every grid site has. */
@NullMarked
package org.laydown.solver.geometry;

import org.jspecify.annotations.NullMarked;
