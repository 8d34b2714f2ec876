package org.laydown.dsl.statements.contract;

/** What a piece of text is, for its colour or its icon. */
public enum Category {
  KEYWORD,
  COMMENT,
  TEXT,
  NUMBER,
  /** A name of which nothing more is known. */
  NAME,
  FACILITY,
  /** A location, junction or zone. */
  LOCATION,
  GROUP,
  MATRIX,
  /** An attribute, or a setting of the solver. */
  ATTRIBUTE,
  VARIABLE,
  FUNCTION,
  /** A {@code minimize} term or a rule. */
  TERM,
  /** A hard constraint, in the outline. */
  CONSTRAINT,
  /** A whole statement to fill in, among the proposals. */
  TEMPLATE
}
