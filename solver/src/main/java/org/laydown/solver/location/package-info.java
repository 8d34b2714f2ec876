/** Location sites compiled to tables, and the cached-field kernel that prices moves on them. */
@NullMarked
package org.laydown.solver.location;

import org.jspecify.annotations.NullMarked;
