package org.laydown.solver.api;

/**
 * The sum, over all links (a, b), of the link's weight times the cost between where a and b stand.
 * Keeping the two sides apart is what lets n facilities on m locations take n² + m² numbers.
 */
public record Product(Flows flows, PairCost cost) {}
