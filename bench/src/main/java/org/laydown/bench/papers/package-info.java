/** The five papers' experiments, repeated on Laydown. */
@NullMarked
package org.laydown.bench.papers;

import org.jspecify.annotations.NullMarked;
