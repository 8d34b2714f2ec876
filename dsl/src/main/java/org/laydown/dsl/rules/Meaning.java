package org.laydown.dsl.rules;

import org.laydown.dsl.formula.Formula;
import org.laydown.dsl.things.Attributes;

/** What an expression turns out to be. Facilities are given as in a {@link Formula}. */
sealed interface Meaning {
  /**
   * An expression whose fault has been reported. It fits anywhere, so that none follows from it.
   */
  Meaning FAULTY = new Faulty();

  record Faulty() implements Meaning {
    @Override
    public String words() {
      return "at fault";
    }
  }

  /** A number, a truth or a text. */
  record Scalar(Attributes.Type type, Formula formula) implements Meaning {
    @Override
    public String words() {
      return type.words();
    }
  }

  /** A facility. */
  record Who(int facility) implements Meaning {
    @Override
    public String words() {
      return "a facility";
    }
  }

  /** Where a facility stands. */
  record Standing(int facility) implements Meaning {
    @Override
    public String words() {
      return "a location";
    }
  }

  /** A location, by name. */
  record Spot(int location) implements Meaning {
    @Override
    public String words() {
      return "a location";
    }
  }

  static Meaning number(Formula formula) {
    return new Scalar(Attributes.Type.NUMBER, formula);
  }

  static Meaning truth(Formula formula) {
    return new Scalar(Attributes.Type.TRUTH, formula);
  }

  /** For messages. */
  String words();
}
