/** How long a long table of rows takes to read. */
@NullMarked
package org.laydown.bench.tickets;

import org.jspecify.annotations.NullMarked;
