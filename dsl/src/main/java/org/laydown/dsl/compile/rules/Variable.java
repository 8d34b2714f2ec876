package org.laydown.dsl.compile.rules;

import org.laydown.dsl.semantics.names.Symbol;

/**
 * A name within an expression: a variable of a rule or an aggregate, or a definition's parameter.
 */
final class Variable {
  private final Symbol symbol;
  private final int size;
  private final int depth;
  private TypedValue value;
  private boolean open;

  /**
   * @param size how many values and operators each use of it brings in
   * @param depth how deep those are nested
   */
  Variable(Symbol symbol, TypedValue value, int size, int depth) {
    this.symbol = symbol;
    this.value = value;
    this.size = size;
    this.depth = depth;
  }

  /** One that stands for a facility, given as in a formula. */
  static Variable ofFacility(Symbol symbol, int facility) {
    return new Variable(symbol, new TypedValue.FacilityRef(facility), 0, 0);
  }

  /** A parameter whose first use will say what it is. Until then it fits anywhere. */
  static Variable open(Symbol symbol) {
    Variable parameter = new Variable(symbol, TypedValue.FAULTY, 0, 0);
    parameter.open = true;
    return parameter;
  }

  /** Takes note that it is used where a value like this one is wanted. */
  void wantedAs(TypedValue example) {
    value = open ? example : value;
    open = false;
  }

  Symbol symbol() {
    return symbol;
  }

  TypedValue value() {
    return value;
  }

  int size() {
    return size;
  }

  int depth() {
    return depth;
  }
}
