package org.laydown.dsl.statements.contract;

/** What a statement is to a phase that lacks something which it names. */
public enum Role {
  /** What is lacking drops out of it. */
  DECLARATION,
  /** It does not apply without a facility, a zone or a matrix. */
  CONSTRAINT,
  /** It does not apply without a facility or a zone, and a matrix counts as 0. */
  COST
}
