package org.laydown.report.plan;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.laydown.report.explain.Breakdown;
import org.laydown.report.explain.ExplainedMatch;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;

/**
 * What one drawing of a plan shows on the base map.
 *
 * @param placed where facilities stand, by index; a preview lacks some
 * @param before another layout, from which arrows are drawn in place of the flows; or empty
 */
record PlanContent(
    Map<Integer, Placement> placed,
    Map<Integer, Placement> before,
    List<ExplainedMatch> breaches,
    ChangeMarks changes) {
  static final int MOST_BREACHES = 300;

  /** A layout and what it breaks. */
  static PlanContent of(Problem problem, Layout layout, Map<Integer, Placement> before) {
    return new PlanContent(
        placements(layout),
        before,
        Breakdown.breaches(problem, layout, MOST_BREACHES),
        ChangeMarks.NONE);
  }

  static Map<Integer, Placement> placements(Layout layout) {
    Map<Integer, Placement> placed = new TreeMap<>();
    for (Placement placement : layout.placements()) {
      placed.put(placed.size(), placement);
    }
    return placed;
  }
}
