/** JMH measurements of the search's inner loops. */
@NullMarked
package org.laydown.bench.kernels;

import org.jspecify.annotations.NullMarked;
