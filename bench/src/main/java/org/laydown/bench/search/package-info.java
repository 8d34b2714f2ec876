/** The default search beside its peers, each run as a process of its own. */
@NullMarked
package org.laydown.bench.search;

import org.jspecify.annotations.NullMarked;
