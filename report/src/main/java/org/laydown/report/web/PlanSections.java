package org.laydown.report.web;

import java.util.List;
import org.laydown.report.content.Findings;
import org.laydown.report.content.ReportTables;
import org.laydown.report.explain.ScoreNode;
import org.laydown.solver.api.Layout;

/** The sections of a web report that show plans. */
interface PlanSections {
  /** Of one outline, in a setting-out table. A round one has hundreds. */
  int MOST_CORNERS = 16;

  /** Adds the plans of the report's layout, and the tables that say where things stand. */
  void addLayout();

  /** Adds a plan of how another layout differs from the report's, under a caption. */
  void addChange(Layout other, String caption);

  /** The top rows of the score tree. */
  List<ScoreNode> scoreTree();

  static PlanSections of(Findings findings, ReportTables tables, Page page) {
    return tables.phases().isPresent()
        ? new PhasedPlanSections(findings, tables.phases().get(), page)
        : new SinglePlanSections(findings, tables, page);
  }
}
