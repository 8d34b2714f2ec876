/** The same sites, modelled for Timefold Solver. */
@NullMarked
package org.laydown.bench.timefold;

import org.jspecify.annotations.NullMarked;
