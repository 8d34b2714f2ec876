/** How much of the best known front one short run finds. */
@NullMarked
package org.laydown.bench.front;

import org.jspecify.annotations.NullMarked;
