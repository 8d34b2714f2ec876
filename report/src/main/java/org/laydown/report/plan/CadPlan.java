package org.laydown.report.plan;

import java.util.ArrayList;
import java.util.List;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;

/**
 * A plan for CAD, in which a location that has an area is drawn at its true size.
 *
 * @param names each facility's name in small print, since CAD has no tooltips
 */
public record CadPlan(Drawing drawing, List<Figure.Text> names) {

  /** One for each phase, or a single one for a site without phases. */
  public static List<CadPlan> all(Problem problem, Layout layout) {
    if (problem.phases().isEmpty()) {
      Plan plan = new Plan(problem, PlanSeries.of(List.of(problem), true), 0);
      return List.of(new CadPlan(plan.draw(layout), plan.smallNames(layout)));
    }
    PhasePlans plans = PhasePlans.of(problem, true);
    List<CadPlan> all = new ArrayList<>();
    for (Phase phase : problem.phases().get().all()) {
      Plan plan = plans.plan(phase.index());
      Drawing drawing = plan.draw(plans.content(layout, phase.index()), plan.pixel(), Medium.FILE);
      all.add(new CadPlan(drawing, plan.smallNames(phase.layout(layout))));
    }
    return all;
  }
}
