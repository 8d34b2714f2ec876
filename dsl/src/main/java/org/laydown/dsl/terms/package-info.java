/** Constraints, minimize statements and the current layout, as terms and placements. */
@NullMarked
package org.laydown.dsl.terms;

import org.jspecify.annotations.NullMarked;
