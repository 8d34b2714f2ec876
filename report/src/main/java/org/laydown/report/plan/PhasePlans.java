package org.laydown.report.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.explain.Breakdown;
import org.laydown.report.explain.ExplainedMatch;
import org.laydown.report.explain.PhaseChanges;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Problem;

/**
 * Draws the phases of a site, all with one extent and one colour for each group. Layouts are those
 * of the whole, and a drawing's subjects count facilities as its phase does. Like a {@link Plan},
 * it is worth keeping, and may be used from any thread.
 */
public final class PhasePlans {
  private final Problem whole;
  private final Phases phases;
  private final PlanSeries series;
  private final List<Plan> plans;

  private PhasePlans(Problem whole, PlanSeries series, List<Plan> plans) {
    this.whole = whole;
    this.series = series;
    this.plans = plans;
    phases = whole.phases().orElseThrow();
  }

  /** The plans of a problem that has phases. */
  public static PhasePlans of(Problem whole) {
    List<Phase> all = whole.phases().orElseThrow().all();
    PlanSeries series = PlanSeries.of(all.stream().map(Phase::problem).toList());
    return new PhasePlans(
        whole,
        series,
        all.stream().map(phase -> new Plan(phase.problem(), series, phase.index())).toList());
  }

  /** These plans with each facility's name in place of its label. */
  public PhasePlans byName() {
    return new PhasePlans(whole, series, plans.stream().map(Plan::byName).toList());
  }

  public Problem problem() {
    return whole;
  }

  /** Around the site in all phases, without the legend. */
  public Box extent() {
    return series.extent();
  }

  /** One phase as an ordinary plan, such as for its preview, its boxes and its locations. */
  public Plan plan(int phase) {
    return plans.get(phase);
  }

  /** A phase with its arrivals, departures and moves, for a view in which a pixel is this long. */
  public Drawing draw(Layout layout, int phase, double pixel) {
    return plan(phase).draw(view(layout, phase), pixel);
  }

  /** A phase with an arrow for each facility that stands elsewhere in another layout. */
  public Drawing drawChange(Layout from, Layout to, int phase, double pixel) {
    Phase shown = phases.all().get(phase);
    return plan(phase)
        .draw(
            new PlanContent(
                PlanContent.placements(shown.layout(to)),
                PlanContent.placements(shown.layout(from)),
                breaches(to, shown),
                ChangeMarks.NONE),
            pixel);
  }

  /** Like {@link #drawChange(Layout, Layout, int, double)}, at the size of a page. */
  public Drawing drawChange(Layout from, Layout to, int phase) {
    return plan(phase).forExport(drawChange(from, to, phase, series.pixel()));
  }

  /** Every phase at the size of a page, within the same bounds. */
  public List<Drawing> drawAll(Layout layout) {
    List<Drawing> drawings = new ArrayList<>();
    for (int phase = 0; phase < plans.size(); phase++) {
      drawings.add(plan(phase).forExport(draw(layout, phase, series.pixel())));
    }
    Box bounds = drawings.stream().map(Drawing::bounds).reduce(Box::union).orElseThrow();
    return drawings.stream().map(drawing -> drawing.within(bounds)).toList();
  }

  private PlanContent view(Layout layout, int index) {
    Phase phase = phases.all().get(index);
    ChangeMarks marks =
        index == 0
            ? ChangeMarks.NONE
            : new ChangeMarks(
                PhaseChanges.of(phases, layout, phase),
                layout,
                series.baseMaps().get(index - 1),
                series.baseMaps().get(index));
    return new PlanContent(
        PlanContent.placements(phase.layout(layout)), Map.of(), breaches(layout, phase), marks);
  }

  private List<ExplainedMatch> breaches(Layout layout, Phase phase) {
    return Breakdown.breaches(whole, layout, phase, PlanContent.MOST_BREACHES);
  }
}
