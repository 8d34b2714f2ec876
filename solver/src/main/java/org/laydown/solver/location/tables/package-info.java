/**
 * A location site compiled to numbers: the flow, distance and set-up matrices of a quadratic
 * assignment problem, and who may stand where.
 */
@NullMarked
package org.laydown.solver.location.tables;

import org.jspecify.annotations.NullMarked;
