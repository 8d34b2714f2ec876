/** What a site declares: facilities, locations or a grid with its zones, and attributes. */
@NullMarked
package org.laydown.dsl.semantics.inventory;

import org.jspecify.annotations.NullMarked;
