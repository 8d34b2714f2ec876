/** Constraints, minimize statements and the current layout, as terms and placements. */
@NullMarked
package org.laydown.dsl.compile.terms;

import org.jspecify.annotations.NullMarked;
