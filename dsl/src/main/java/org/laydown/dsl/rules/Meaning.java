package org.laydown.dsl.rules;

import org.laydown.dsl.formula.Formula;
import org.laydown.dsl.things.Attributes;

/** What an expression turns out to be. Facilities are given as in a {@link Formula}. */
sealed interface Meaning {
  /**
   * An expression whose fault has been reported. It fits anywhere, so that none follows from it.
   */
  Meaning FAULTY = new Faulty();

  record Faulty() implements Meaning {}

  /** A number, a truth or a text. */
  record Scalar(Attributes.Type type, Formula formula) implements Meaning {}

  /** A facility. */
  record Who(int facility) implements Meaning {}

  /** Where a facility stands. */
  record Standing(int facility) implements Meaning {}

  /** A location, by name. */
  record Spot(int location) implements Meaning {}

  static Meaning number(Formula formula) {
    return new Scalar(Attributes.Type.NUMBER, formula);
  }

  static Meaning truth(Formula formula) {
    return new Scalar(Attributes.Type.TRUTH, formula);
  }

  /** For messages. */
  default String words() {
    if (this instanceof Scalar scalar) {
      return scalar.type.words();
    }
    return this instanceof Who ? "a facility" : "a location";
  }
}
