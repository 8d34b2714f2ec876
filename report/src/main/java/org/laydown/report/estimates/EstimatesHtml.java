package org.laydown.report.estimates;

import java.util.List;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.notation.PlainText;
import org.laydown.report.web.Page;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.EstimateComparison;

/** A comparison of estimates as one page, with a row of three plans for each phase. */
public final class EstimatesHtml {
  /** The longer side of a site in pixels, before the page scales it to its column. */
  private static final double PLAN_SIZE = 420;

  private EstimatesHtml() {}

  public static String of(EstimateComparison comparison, String fileName) {
    EstimateTables tables = new EstimateTables(comparison);
    Page page = new Page(tables.title(fileName), "Layouts by estimate · " + PlainText.of(fileName));
    page.status(tables.feasible() ? "feasible" : "broken", tables.feasible(), tables.conclusion());
    page.section(tables.costs());
    List<Estimate> solved = comparison.solved();
    List<EstimatePlan> plans =
        solved.stream().map(e -> new EstimatePlan(comparison.result(e))).toList();
    List<String> phases = EstimatePlan.phases(comparison.result(solved.get(0)).problem());
    for (int phase = 0; phase < Math.max(1, phases.size()); phase++) {
      List<Drawing> drawings = drawings(plans, phase);
      page.section(
          phases.isEmpty() ? "Plans" : "Plans: " + PlainText.of(phases.get(phase)),
          () -> page.abreast(drawings, solved.stream().map(tables::caption).toList()));
    }
    page.section(tables.layouts());
    page.note(tables.conditions());
    return page.finish();
  }

  /** All within the same bounds, so that the page scales them alike. */
  private static List<Drawing> drawings(List<EstimatePlan> plans, int phase) {
    Box site = plans.get(0).extent();
    double pixel = Math.max(site.width(), site.height()) / PLAN_SIZE;
    List<Drawing> drawings = plans.stream().map(plan -> plan.drawForFile(phase, pixel)).toList();
    Box bounds = drawings.stream().map(Drawing::bounds).reduce(Box::union).orElseThrow();
    return drawings.stream().map(drawing -> drawing.within(bounds)).toList();
  }
}
