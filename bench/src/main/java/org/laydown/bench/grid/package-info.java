/** Measures the search on grid sites. */
@NullMarked
package org.laydown.bench.grid;

import org.jspecify.annotations.NullMarked;
