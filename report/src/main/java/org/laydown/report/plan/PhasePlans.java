package org.laydown.report.plan;

import java.util.List;
import java.util.Map;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.explain.Breakdown;
import org.laydown.report.explain.ExplainedMatch;
import org.laydown.report.explain.PhaseChanges;
import org.laydown.report.explain.Schedule;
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
    return of(whole, false);
  }

  static PhasePlans of(Problem whole, boolean trueSizes) {
    List<Phase> all = whole.phases().orElseThrow().all();
    PlanSeries series = PlanSeries.of(all.stream().map(Phase::problem).toList(), trueSizes);
    return new PhasePlans(
        whole,
        series,
        all.stream().map(phase -> new Plan(phase.problem(), series, phase.index())).toList());
  }

  /** These plans with each facility's name in place of its label. */
  public PhasePlans byName() {
    return new PhasePlans(whole, series, plans.stream().map(Plan::byName).toList());
  }

  /** See {@link Plan#legendIn}. */
  public PhasePlans legendIn(LegendRoom room) {
    return new PhasePlans(whole, series, plans.stream().map(plan -> plan.legendIn(room)).toList());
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
    return plan(phase).draw(content(layout, phase), pixel, Medium.VIEW);
  }

  /** Like {@link #draw}, for a file. */
  public Drawing drawForFile(Layout layout, int phase, double pixel) {
    return plan(phase).draw(content(layout, phase), pixel, Medium.FILE);
  }

  /** Like {@link #draw}, for a printed sheet. */
  public Draft draft(Layout layout, int phase, double pixel, Medium medium) {
    return plan(phase).draft(content(layout, phase), pixel, medium);
  }

  /** A phase with an arrow for each facility that stands elsewhere in another layout. */
  public Drawing drawChange(Layout from, Layout to, int phase, double pixel) {
    return plan(phase).draw(change(from, to, phase), pixel, Medium.VIEW);
  }

  /** Like {@link #drawChange(Layout, Layout, int, double)}, at the size of a page. */
  public Drawing drawChange(Layout from, Layout to, int phase) {
    return drawChangeForFile(from, to, phase, series.pixel());
  }

  /** The same at another size. */
  public Drawing drawChangeForFile(Layout from, Layout to, int phase, double pixel) {
    return plan(phase).draw(change(from, to, phase), pixel, Medium.FILE);
  }

  /** A bar chart of what stands where and when, in the plans' colours. */
  public Drawing chart(Schedule schedule) {
    return ScheduleChart.draw(schedule, series);
  }

  private PlanContent change(Layout from, Layout to, int index) {
    Phase phase = phases.all().get(index);
    return new PlanContent(
        PlanContent.placements(phase.layout(to)),
        PlanContent.placements(phase.layout(from)),
        breaches(to, phase),
        ChangeMarks.NONE);
  }

  PlanContent content(Layout layout, int index) {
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
