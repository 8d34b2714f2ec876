/** The delta matrix's inner loops, up to sixteen numbers at a time. */
@NullMarked
package org.laydown.solver.location.simd;

import org.jspecify.annotations.NullMarked;
