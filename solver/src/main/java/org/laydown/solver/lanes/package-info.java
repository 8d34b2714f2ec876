/** The swap table's inner loops, eight numbers at a time. */
@NullMarked
package org.laydown.solver.lanes;

import org.jspecify.annotations.NullMarked;
