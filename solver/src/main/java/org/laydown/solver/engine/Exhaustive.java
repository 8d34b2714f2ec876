package org.laydown.solver.engine;

import org.laydown.solver.api.Algorithm;

/**
 * An algorithm that runs on one thread until it has a proof; going long without improving is
 * normal.
 */
public interface Exhaustive extends Algorithm {}
