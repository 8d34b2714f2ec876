package org.laydown.report.text;

import java.util.List;
import org.laydown.report.api.Report;
import org.laydown.report.content.AlgorithmTables;
import org.laydown.report.content.Findings;
import org.laydown.report.content.FrontTable;
import org.laydown.report.content.NamedLayouts;
import org.laydown.report.content.ReportTables;
import org.laydown.report.content.Wording;
import org.laydown.report.notation.Numbers;
import org.laydown.report.notation.PlainText;
import org.laydown.report.table.ReportTable;
import org.laydown.solver.api.Score;

/** A report for a terminal: the answer first, then the reasons. */
public final class TextReport {
  private static final int FACILITIES = 30;
  private static final int TERM_COLUMNS = 5;
  private static final int PHASE_COLUMNS = 6;
  private static final int CONSTRAINTS = 50;
  private static final int MATCHES = 10;
  private static final int BREACHES = 200;
  private static final int BREACHES_TODAY = 5;
  private static final int MOVES = 12;

  private TextReport() {}

  public static String of(Findings findings) {
    StringBuilder out = new StringBuilder(findings.title()).append('\n');
    out.append(Wording.status(findings)).append("\n\n");
    ReportTables tables = new ReportTables(findings);
    NamedLayouts named = new NamedLayouts(findings);
    figures(findings, tables, out);
    TextTable.append(tables.conflict(), out);
    TextTable.append(tables.broken(BREACHES), out);
    tables.phases().ifPresent(phases -> TextTable.append(phases.phases(), out));
    TextTable.append(tables.layout(), out);
    if (tables.phases().isPresent()) {
      TextTable.append(tables.phases().get().moves(), out);
      TextTable.append(tables.phases().get().arrivalsAndDepartures(), out);
    }
    for (ReportTable table :
        List.of(
            FrontTable.of(findings, 0),
            tables.constraints(CONSTRAINTS),
            tables.brokenToday(BREACHES_TODAY),
            tables.terms(PHASE_COLUMNS),
            tables.estimates(),
            tables.shares(FACILITIES, TERM_COLUMNS),
            tables.matches(MATCHES),
            named.overview(MOVES),
            named.byTerm(TERM_COLUMNS),
            tables.alternatives(MOVES))) {
      TextTable.append(table, out);
    }
    if (findings.alternatives().isEmpty() && !tables.fewerAlternatives().isEmpty()) {
      out.append('\n').append(tables.fewerAlternatives()).append('\n');
    }
    if (findings.search().isPresent()) {
      AlgorithmTables own = new AlgorithmTables(findings.search().get());
      TextTable.append(own.findings(), out);
      TextTable.append(own.outline(), out);
      out.append('\n').append(Wording.search(findings.search().get())).append('\n');
    }
    return out.toString();
  }

  /** For a site that was proved infeasible before any layout was made. */
  public static String infeasible(String fileName, List<Report.Reason> reasons) {
    StringBuilder out = new StringBuilder(PlainText.of(fileName));
    out.append("\nThis site is infeasible: no layout meets every constraint.\n");
    TextTable.append(ReportTables.conflict(reasons, ""), out);
    return out.toString();
  }

  private static void figures(Findings findings, ReportTables tables, StringBuilder out) {
    out.append("Cost: ").append(Numbers.text(findings.breakdown().cost())).append('\n');
    Score score = findings.breakdown().score();
    if (!score.feasible()) {
      out.append("Hard total: ").append(Numbers.text(score.hard())).append('\n');
    }
    if (findings.lowerBound().isPresent()) {
      String gap = Wording.gap(findings);
      out.append("Lower bound: ").append(Numbers.text(findings.lowerBound().getAsDouble()));
      out.append(gap.isEmpty() ? "" : " (" + gap + ")").append('\n');
    }
    tables
        .phases()
        .ifPresent(phases -> out.append(Wording.moving(findings, phases.schedule())).append('\n'));
    if (findings.current().isPresent()) {
      out.append(Wording.saving(findings.current().get())).append('\n');
    }
    Wording.projections(findings.problem()).forEach(note -> out.append(note).append('\n'));
  }
}
