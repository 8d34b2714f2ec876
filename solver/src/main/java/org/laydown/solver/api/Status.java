package org.laydown.solver.api;

/** What is known about a result's layout. */
public enum Status {
  /** It is feasible, and proved to cost the least. */
  OPTIMAL,
  /** It breaks no constraint; a cheaper one may exist. */
  FEASIBLE,
  /** It is the least broken one found, and it is proved that none is feasible. */
  INFEASIBLE,
  /** It is the least broken one found; a feasible one may exist. */
  UNKNOWN
}
