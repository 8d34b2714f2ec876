package org.laydown.report.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.laydown.report.content.Findings;
import org.laydown.report.content.PhaseTables;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.explain.Schedule;
import org.laydown.report.notation.Numbers;
import org.laydown.report.plan.PhasePlans;
import org.laydown.report.plan.Plan;
import org.laydown.report.print.Paper;
import org.laydown.report.print.Sheet;
import org.laydown.report.print.SheetSet;
import org.laydown.report.print.TableDrawing;
import org.laydown.solver.api.Problem;

/**
 * A report's plans as pages, one below the other, measured in millimetres. A site with phases has a
 * page for each, and then its chart and its moves.
 */
public final class SvgReport {
  private final Paper paper;
  private final Markup pages = new Markup();

  /** Where the next drawing goes, in millimetres from the top. */
  private double top = Paper.MARGIN;

  private SvgReport(Paper paper) {
    this.paper = paper;
  }

  /** A file's text. */
  public static String of(Findings findings) {
    Problem problem = findings.problem();
    if (problem.phases().isEmpty()) {
      SheetSet set =
          SheetSet.of(findings.title(), Plan.of(problem), Map.of("Site layout", findings.layout()));
      return of(findings.title(), set.draw(true), List.of());
    }
    PhasePlans plans = PhasePlans.of(problem);
    Schedule schedule = Schedule.of(problem, findings.layout());
    List<Drawing> appendix = new ArrayList<>(List.of(plans.chart(schedule)));
    if (schedule.moveCount() > 0) {
      appendix.add(TableDrawing.of(new PhaseTables(schedule).moves()));
    }
    return of(
        findings.title(), SheetSet.of(findings.title(), plans, schedule).draw(true), appendix);
  }

  private static String of(String title, List<Sheet> sheets, List<Drawing> appendix) {
    SvgReport report = new SvgReport(sheets.get(0).paper());
    for (Sheet sheet : sheets) {
      report.add(sheet.drawing());
      report.turnPage();
      for (Drawing page : sheet.following()) {
        report.add(page);
        report.turnPage();
      }
    }
    appendix.forEach(report::add);
    if (!appendix.isEmpty()) {
      report.turnPage();
    }
    return report.finish(title);
  }

  /** Only a chart or a table can be too wide for the paper, and is then reduced. */
  private void add(Drawing drawing) {
    Box bounds = drawing.bounds();
    double width =
        Math.min(
            paper.width() - 2 * Paper.MARGIN, bounds.width() / drawing.pixel() * paper.pixel());
    double height = width * bounds.height() / bounds.width();
    Svg.place(
        drawing,
        pages,
        "x",
        mm(Paper.MARGIN),
        "y",
        mm(top),
        "width",
        mm(width),
        "height",
        mm(height));
    top += height;
  }

  private void turnPage() {
    top = Math.ceil(top / paper.height()) * paper.height() + Paper.MARGIN;
  }

  private String finish(String title) {
    String width = mm(paper.width());
    String height = mm(top - Paper.MARGIN);
    Markup out = new Markup().raw(Svg.PROLOG);
    out.open(
        "svg",
        "xmlns",
        Svg.NAMESPACE,
        "viewBox",
        "0 0 " + width + " " + height,
        "width",
        width + "mm",
        "height",
        height + "mm",
        "aria-label",
        title);
    out.element("style", "@page { size: " + width + "mm " + mm(paper.height()) + "mm; margin: 0 }");
    out.empty("rect", "width", width, "height", height, "fill", "#ffffff").line();
    return out.raw(pages.toString()).close("svg").line().toString();
  }

  private static String mm(double length) {
    return Numbers.rounded(length, 3);
  }
}
