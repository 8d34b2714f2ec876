/** Measures the search on sites with buildings, walks and access. */
@NullMarked
package org.laydown.bench.ground;

import org.jspecify.annotations.NullMarked;
