/** How soon a large drawing is read, and one past the limits refused. */
@NullMarked
package org.laydown.bench.drawings;

import org.jspecify.annotations.NullMarked;
