package org.laydown.report.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laydown.report.content.Findings;
import org.laydown.report.content.ReportTables;
import org.laydown.report.content.Wording;
import org.laydown.report.explain.ScoreNode;
import org.laydown.report.plan.Plan;
import org.laydown.report.print.Sheet;
import org.laydown.report.print.SheetSet;
import org.laydown.solver.api.Layout;

/** The plans of a site without phases: the layout, and today's if that is another. */
final class SinglePlanSections implements PlanSections {
  /** In pixels. At these sizes the names can be read on A4, with two other layouts to a page. */
  private static final double WIDTH = 860;

  private static final double HEIGHT = 560;
  private static final double OVERVIEW_HEIGHT = 700;

  private static final int MOST_IN_OVERVIEW = 100;

  private final Findings findings;
  private final ReportTables tables;
  private final Page page;
  private final Plan plan;

  SinglePlanSections(Findings findings, ReportTables tables, Page page) {
    this.findings = findings;
    this.tables = tables;
    this.page = page;
    plan = Plan.of(findings.problem());
  }

  @Override
  public void addLayout() {
    boolean changes = findings.current().filter(change -> !change.moves().isEmpty()).isPresent();
    Map<String, Layout> layouts = new LinkedHashMap<>(Map.of("Site layout", findings.layout()));
    if (changes) {
      layouts.put("Current layout, to be replaced", findings.problem().current().orElseThrow());
    }
    List<Sheet> sheets = SheetSet.of(findings.title(), plan, layouts).draw(false);
    findings.current().map(Wording::saving).ifPresent(page::note);
    if (findings.problem().facilities().size() <= MOST_IN_OVERVIEW) {
      page.inPlaceOfSheets(
          plan.drawForFile(findings.layout(), plan.pixelWithin(WIDTH, OVERVIEW_HEIGHT)));
    }
    page.sheet(
        changes ? "Plan: after" : "Plan",
        sheets.get(0),
        () -> page.subsection(tables.settingOut(MOST_CORNERS)));
    if (changes) {
      page.sheet("Plan: before", sheets.get(1), () -> {});
    }
    page.section(tables.layout());
  }

  @Override
  public void addChange(Layout other, String caption) {
    page.figure(
        plan.drawChangeForFile(findings.layout(), other, plan.pixelWithin(WIDTH, HEIGHT)), caption);
  }

  @Override
  public List<ScoreNode> scoreTree() {
    return ScoreNode.byTerm(findings.breakdown());
  }
}
