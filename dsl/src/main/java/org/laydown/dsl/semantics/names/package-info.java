/** Every name of a site: where it is declared, where it is used, and what it stands for. */
@NullMarked
package org.laydown.dsl.semantics.names;

import org.jspecify.annotations.NullMarked;
