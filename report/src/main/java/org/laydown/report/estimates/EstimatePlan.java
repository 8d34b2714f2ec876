package org.laydown.report.estimates;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.plan.PhasePlans;
import org.laydown.report.plan.Plan;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;

/**
 * One estimate's layout, drawn small enough to stand beside the other two. Facilities go by their
 * names, as in the table, since labels would not fit.
 */
public final class EstimatePlan {
  private final Layout layout;
  private final @Nullable PhasePlans phased;
  private final Plan first;

  public EstimatePlan(Result result) {
    layout = result.layout();
    Problem problem = result.problem();
    phased = problem.phases().isPresent() ? PhasePlans.of(problem).byName() : null;
    first = phased == null ? Plan.of(problem).byName() : phased.plan(0);
  }

  /** The names of a problem's phases; none if it has none. */
  public static List<String> phases(Problem problem) {
    return problem
        .phases()
        .map(all -> all.all().stream().map(Phase::name).toList())
        .orElse(List.of());
  }

  /** Around the site, without the legend. */
  public Box extent() {
    return first.extent();
  }

  /** A phase, or at 0 a site without phases, for a view in which a pixel is this long. */
  public Drawing draw(int phase, double pixel) {
    return phased == null ? first.draw(layout, pixel) : phased.draw(layout, phase, pixel);
  }

  /** Like {@link #draw}, for a file. */
  Drawing drawForFile(int phase, double pixel) {
    return phased == null
        ? first.drawForFile(layout, pixel)
        : phased.drawForFile(layout, phase, pixel);
  }
}
