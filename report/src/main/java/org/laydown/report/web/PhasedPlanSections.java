package org.laydown.report.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.laydown.report.content.Findings;
import org.laydown.report.content.PhaseTables;
import org.laydown.report.content.Wording;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.explain.Schedule;
import org.laydown.report.explain.ScoreNode;
import org.laydown.report.plan.PhasePlans;
import org.laydown.report.print.Sheet;
import org.laydown.report.print.SheetSet;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;

/** The plans of a site with phases: first the whole story, then a sheet for each phase. */
final class PhasedPlanSections implements PlanSections {
  /** In pixels. At this size the names can be read on A4, with two plans to a row. */
  private static final double SIZE = 480;

  private static final int MOST_PLANS = 12;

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
    if (findings.current().filter(change -> !change.moves().isEmpty()).isPresent()) {
      Layout current = findings.problem().current().orElseThrow();
      page.section(
          "The current layout, to be replaced",
          () -> addPhases(current, "", phase -> plans.drawForFile(current, phase, pixel())));
    }
  }

  @Override
  public void addChange(Layout other, String caption) {
    addPhases(
        other, caption, phase -> plans.drawChangeForFile(findings.layout(), other, phase, pixel()));
  }

  /** Adds a plan of each phase in which another layout differs from the report's. */
  private void addPhases(Layout other, String caption, IntFunction<Drawing> draw) {
    int count = schedule.periods().size();
    List<Phase> differing =
        schedule.periods().stream()
            .map(Schedule.Period::phase)
            .filter(phase -> !phase.layout(other).equals(phase.layout(findings.layout())))
            .toList();
    Map<String, Drawing> drawn = new LinkedHashMap<>();
    differing.stream()
        .limit(MOST_PLANS)
        .forEach(phase -> drawn.put(Wording.phase(phase, count), draw.apply(phase.index())));
    String where =
        differing.size() == count
            ? "every phase"
            : differing.size() + " of the " + count + " phases";
    String cut = differing.size() > MOST_PLANS ? "; here are the first " + MOST_PLANS + "." : ".";
    page.phases((caption + " It differs in " + where + cut).strip(), drawn);
  }

  private double pixel() {
    return plans.plan(0).pixelWithin(SIZE, SIZE);
  }

  @Override
  public List<ScoreNode> scoreTree() {
    return ScoreNode.byPhase(findings.problem(), findings.layout(), ScoreNode::byTerm);
  }
}
