package org.laydown.dsl.compile.rules;

import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.Range;
import org.laydown.solver.api.Flows;

/**
 * The facilities or pairs for which a rule leaves the same formula, and the weight of each.
 *
 * @param idle whether they give 0 anyway, and are kept only because the formula may be at fault
 */
record Bundle(Formula formula, Flows links, boolean idle) {
  /** Whether any link can give a negative amount. */
  boolean mayBeNegative() {
    boolean negative = !(Range.of(formula).least() >= 0);
    for (int link = 0; link < links.size(); link++) {
      negative |= links.weight(link) < 0;
    }
    return negative;
  }

  /** Whether any link is between two facilities. */
  boolean pairwise() {
    for (int link = 0; link < links.size(); link++) {
      if (links.from(link) != links.to(link)) {
        return true;
      }
    }
    return false;
  }
}
