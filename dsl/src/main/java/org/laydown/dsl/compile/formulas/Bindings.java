package org.laydown.dsl.compile.formulas;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The facilities that a formula's variables stand for. */
public record Bindings(int first, int second, int variable, int value, @Nullable Bindings outer) {
  /** Those of one match of a rule. */
  public static Bindings of(int first, int second) {
    return new Bindings(first, second, Formula.FIRST, first, null);
  }

  /** These, and an aggregate's variable standing for one of its members. */
  public Bindings with(Formula.Aggregate aggregate, int member) {
    return new Bindings(first, second, aggregate.variable(), member, this);
  }

  /** The index of a facility that is given as in a formula. */
  public int facility(int given) {
    if (given > Formula.FIRST_LOOP) {
      return given == Formula.FIRST ? first : given == Formula.SECOND ? second : given;
    }
    return given == variable ? value : Objects.requireNonNull(outer).facility(given);
  }
}
