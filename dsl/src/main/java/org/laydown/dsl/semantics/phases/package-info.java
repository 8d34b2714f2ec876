/** The part of a site that holds in one phase. */
@NullMarked
package org.laydown.dsl.semantics.phases;

import org.jspecify.annotations.NullMarked;
