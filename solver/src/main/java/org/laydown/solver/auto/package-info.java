/** The default algorithm. */
@NullMarked
package org.laydown.solver.auto;

import org.jspecify.annotations.NullMarked;
