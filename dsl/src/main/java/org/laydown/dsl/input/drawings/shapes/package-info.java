/** What the readers of drawings yield: exact curves on layers, and their tracing as polylines. */
@NullMarked
package org.laydown.dsl.input.drawings.shapes;

import org.jspecify.annotations.NullMarked;
