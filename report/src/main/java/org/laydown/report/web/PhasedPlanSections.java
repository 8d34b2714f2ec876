package org.laydown.report.web;

import java.util.List;
import org.laydown.report.content.Findings;
import org.laydown.report.content.PhaseTables;
import org.laydown.report.content.Wording;
import org.laydown.report.explain.Schedule;
import org.laydown.report.explain.ScoreNode;
import org.laydown.report.plan.PhasePlans;
import org.laydown.report.print.Sheet;
import org.laydown.report.print.SheetSet;
import org.laydown.solver.api.Layout;

/** The plans of a site with phases: first the whole story, then a sheet for each phase. */
final class PhasedPlanSections implements PlanSections {
  private final Findings findings;
  private final PhaseTables tables;
  private final Schedule schedule;
  private final Page page;
  private final PhasePlans plans;

  PhasedPlanSections(Findings findings, PhaseTables tables, Page page) {
    this.findings = findings;
    this.tables = tables;
    this.page = page;
    schedule = tables.schedule();
    plans = PhasePlans.of(findings.problem());
  }

  @Override
  public void addLayout() {
    page.note(Wording.moving(findings, schedule));
    findings.current().map(Wording::saving).ifPresent(page::note);
    page.section(tables.phases());
    page.section("What stands where and when", () -> page.figure(plans.chart(schedule), ""));
    page.section(tables.moves());
    List<Sheet> sheets = SheetSet.of(findings.title(), plans, schedule).draw(false);
    for (Schedule.Period period : schedule.periods()) {
      page.sheet(
          Wording.phase(period.phase(), sheets.size()),
          sheets.get(period.phase().index()),
          () -> page.subsection(tables.settingOut(period, MOST_CORNERS)));
    }
    page.section(tables.stays());
    page.section(tables.arrivalsAndDepartures());
  }

  /** Shows the first phase in which the two differ. */
  @Override
  public void addChange(Layout other, String caption) {
    schedule.periods().stream()
        .map(Schedule.Period::phase)
        .filter(phase -> !phase.layout(other).equals(phase.layout(findings.layout())))
        .findFirst()
        .ifPresent(
            phase ->
                page.figure(
                    plans.drawChange(findings.layout(), other, phase.index()),
                    caption + " It first differs in " + phase.name() + ":"));
  }

  @Override
  public List<ScoreNode> scoreTree() {
    return ScoreNode.byPhase(findings.problem(), findings.layout(), ScoreNode::byTerm);
  }
}
