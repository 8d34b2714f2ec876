package org.laydown.dsl.compile.rules;

import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.inventory.Attributes;

/** What an expression turns out to be. Facilities are given as in a {@link Formula}. */
sealed interface TypedValue {
  /**
   * An expression whose fault has been reported. It fits anywhere, so that none follows from it.
   */
  TypedValue FAULTY = new Faulty();

  record Faulty() implements TypedValue {
    @Override
    public String words() {
      return "at fault";
    }
  }

  /** A number, a truth or a text. */
  record Scalar(Attributes.Type type, Formula formula) implements TypedValue {
    @Override
    public String words() {
      return type.words();
    }
  }

  /** A facility. */
  record FacilityRef(int facility) implements TypedValue {
    @Override
    public String words() {
      return "a facility";
    }
  }

  /** Where a facility stands. */
  record PlaceOfFacility(int facility) implements TypedValue {
    @Override
    public String words() {
      return "a location";
    }
  }

  /** A location, by name. */
  record LocationRef(int location) implements TypedValue {
    @Override
    public String words() {
      return "a location";
    }
  }

  static TypedValue number(Formula formula) {
    return new Scalar(Attributes.Type.NUMBER, formula);
  }

  static TypedValue truth(Formula formula) {
    return new Scalar(Attributes.Type.TRUTH, formula);
  }

  /** For messages. */
  String words();
}
