/**
 * The difference between location sites and grid sites. The rest of the solver asks {@link
 * org.laydown.solver.kind.SiteKind}, and never which of the two it has.
 */
@NullMarked
package org.laydown.solver.kind;

import org.jspecify.annotations.NullMarked;
