package org.laydown.dsl.oracle;

import java.util.List;
import java.util.function.Function;

/** A line of a random site that costs or constrains, with what the manual says that it means. */
record Statement(String text, boolean hard, Function<Spot[], List<Part>> meaning) {
  /** One match. A fault is NaN. */
  record Part(int facility, int other, double amount) {}

  List<Part> parts(Spot[] layout) {
    return meaning.apply(layout);
  }
}
