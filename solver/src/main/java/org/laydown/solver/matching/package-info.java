/** Bipartite matching of facilities to locations, for the search and for the language's proofs. */
@NullMarked
package org.laydown.solver.matching;

import org.jspecify.annotations.NullMarked;
