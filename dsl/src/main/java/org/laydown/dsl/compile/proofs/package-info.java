/** What can be proved about a site before any search. */
@NullMarked
package org.laydown.dsl.compile.proofs;

import org.jspecify.annotations.NullMarked;
