/** The delta matrix's inner loops, eight numbers at a time. */
@NullMarked
package org.laydown.solver.location.simd;

import org.jspecify.annotations.NullMarked;
