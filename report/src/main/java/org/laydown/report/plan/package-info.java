/** A layout drawn on its site's base map, with its flows, moves and broken constraints. */
@NullMarked
package org.laydown.report.plan;

import org.jspecify.annotations.NullMarked;
