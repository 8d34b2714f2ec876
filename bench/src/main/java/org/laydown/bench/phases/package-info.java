/** Measures the search on sites with phases. */
@NullMarked
package org.laydown.bench.phases;

import org.jspecify.annotations.NullMarked;
