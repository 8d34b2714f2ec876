/** The speed and the results of the search with rules over many facilities. */
@NullMarked
package org.laydown.bench.many;

import org.jspecify.annotations.NullMarked;
