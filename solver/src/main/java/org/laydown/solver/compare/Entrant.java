package org.laydown.solver.compare;

import org.laydown.solver.api.Settings;

/**
 * One row of a comparison, or one cell of a sweep.
 *
 * @param label the algorithm's name; in a sweep, the values, as in "alpha=1, beta=2"
 * @param settings those of its first run; each further run takes the next seed
 */
public record Entrant(String label, Settings settings) {}
