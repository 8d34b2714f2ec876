/** What the benchmarks share. */
@NullMarked
package org.laydown.bench.support;

import org.jspecify.annotations.NullMarked;
