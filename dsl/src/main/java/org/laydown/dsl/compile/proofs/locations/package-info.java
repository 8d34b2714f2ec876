/** Quick proofs that a site of locations has no layout. */
@NullMarked
package org.laydown.dsl.compile.proofs.locations;

import org.jspecify.annotations.NullMarked;
