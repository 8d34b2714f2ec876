/** What rules cost: when a site is compiled, and while it is searched. */
@NullMarked
package org.laydown.bench.rules;

import org.jspecify.annotations.NullMarked;
