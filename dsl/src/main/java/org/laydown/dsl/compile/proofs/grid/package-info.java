/** Quick proofs that a grid site has no layout. */
@NullMarked
package org.laydown.dsl.compile.proofs.grid;

import org.jspecify.annotations.NullMarked;
