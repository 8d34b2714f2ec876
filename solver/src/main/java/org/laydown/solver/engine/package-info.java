/** What every algorithm runs on: workers, stop rules and the best layouts so far. */
@NullMarked
package org.laydown.solver.engine;

import org.jspecify.annotations.NullMarked;
