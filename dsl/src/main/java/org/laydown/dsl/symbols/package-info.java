/** Every name of a site: where it is declared, where it is used, and what it stands for. */
@NullMarked
package org.laydown.dsl.symbols;

import org.jspecify.annotations.NullMarked;
