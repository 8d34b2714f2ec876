/** How long proofs take, and how the lower bound rises meanwhile. */
@NullMarked
package org.laydown.bench.proofs;

import org.jspecify.annotations.NullMarked;
