package org.laydown.report.space;

import java.util.HashMap;
import java.util.Map;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/** The facilities that a site fixes. */
public final class FixedFacilities {
  private FixedFacilities() {}

  /** Where each fixed facility, given by index, must stand. */
  public static Map<Integer, Placement> of(Problem problem) {
    Map<Integer, Placement> fixed = new HashMap<>();
    for (Term term : problem.terms()) {
      if (term instanceof Term.Unary unary
          && unary.hard()
          && unary.cost() instanceof UnaryCost.Fixed fix) {
        fixed.put(fix.facility(), fix.placement());
      }
    }
    return fixed;
  }
}
