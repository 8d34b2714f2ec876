/** What the proofs of infeasibility share: the domains that they narrow, and how they are told. */
@NullMarked
package org.laydown.dsl.compile.proofs;

import org.jspecify.annotations.NullMarked;
