/** The facilities and locations that a site declares, with their sizes and attributes. */
@NullMarked
package org.laydown.dsl.compile.inventory;

import org.jspecify.annotations.NullMarked;
