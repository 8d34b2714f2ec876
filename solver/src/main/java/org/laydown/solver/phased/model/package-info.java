/** A site with phases in numbers: each phase prepared by itself, and the moves between them. */
@NullMarked
package org.laydown.solver.phased.model;

import org.jspecify.annotations.NullMarked;
