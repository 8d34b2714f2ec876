package org.laydown.ui.plan;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.plan.LegendRoom;
import org.laydown.report.plan.PhasePlans;
import org.laydown.report.plan.Plan;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;

/**
 * Draws any phase of a site, or a site that has none. Facilities go by their names, as in every
 * view.
 */
final class SitePlans {
  private final Problem whole;
  private final @Nullable PhasePlans phased;
  private final IntFunction<Plan> plans;

  /** It may take long, so it is not for the UI thread. */
  SitePlans(Problem whole) {
    this.whole = whole;
    if (whole.phases().isPresent()) {
      phased = PhasePlans.of(whole).byName();
      plans = phased::plan;
    } else {
      phased = null;
      Plan only = Plan.of(whole).byName();
      plans = phase -> only;
    }
  }

  boolean areOf(Problem problem) {
    return whole.equals(problem);
  }

  Plan plan(int phase) {
    return plans.apply(phase);
  }

  /**
   * Draws one phase of a layout, or its preview if there is none.
   *
   * @param before another layout to show the differences from, if any
   */
  Drawing draw(
      int phase,
      @Nullable Layout layout,
      @Nullable Layout before,
      double pixel,
      LegendRoom legend) {
    Plan plan = plan(phase).legendIn(legend);
    if (layout == null) {
      return plan.preview(pixel);
    }
    if (phased != null) {
      PhasePlans all = phased.legendIn(legend);
      return before == null
          ? all.draw(layout, phase, pixel)
          : all.drawChange(before, layout, phase, pixel);
    }
    return before == null ? plan.draw(layout, pixel) : plan.drawChange(before, layout, pixel);
  }
}
