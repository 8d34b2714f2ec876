package org.laydown.dsl.statements.contract;

/** When a statement is compiled. Within a pass, statements come in the order of the text. */
public enum Pass {
  GRID,
  BOUNDARY,
  /** Facilities, locations, junctions and zones. */
  INVENTORY,
  /** What stands still: fixed facilities, obstacles and roads. */
  FIXTURES,
  /** Matrices, and today's layout. */
  DATA,
  /** The expressions that {@code define} names. */
  DEFINITIONS,
  /** Costs, constraints, and all that nothing else builds on. */
  TERMS
}
