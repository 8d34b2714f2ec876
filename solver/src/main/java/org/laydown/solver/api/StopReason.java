package org.laydown.solver.api;

/** Why a search ended. */
public enum StopReason {
  /** The time limit was reached. */
  TIME,
  /** The iteration limit was reached. */
  ITERATIONS,
  /** The target cost was reached. */
  TARGET,
  /** The listener asked, or the calling thread was interrupted. */
  CANCELLED,
  /** No limit was set, and more search was unlikely to pay. */
  SETTLED,
  /** There was nothing left to search. */
  FINISHED
}
