package org.laydown.solver.api;

/** Which bound of uncertain data a problem is built from. */
public enum Estimate {
  LOW,
  MID,
  HIGH
}
