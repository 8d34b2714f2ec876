package org.laydown.report.web;

import java.util.List;
import org.laydown.report.content.AlgorithmTables;
import org.laydown.report.drawing.GenerationCharts;
import org.laydown.solver.api.Finding;
import org.laydown.solver.api.Result;

/** The sections on what the algorithm reported of itself; none if it reported nothing. */
final class AlgorithmHtml {
  private static final double WIDTH = 820;

  private AlgorithmHtml() {}

  static void append(Result result, Page page) {
    if (!result.generations().isEmpty()) {
      List<GenerationCharts.Population> own =
          List.of(
              new GenerationCharts.Population(result.settings().algorithm(), result.generations()));
      page.section(
          "Convergence by generation",
          () ->
              page.figure(GenerationCharts.convergence(own, WIDTH, 260), AlgorithmTables.ATTEMPT));
    }
    AlgorithmTables tables = new AlgorithmTables(result);
    if (!result.findings().isEmpty()) {
      page.section(
          tables.findings().title(),
          () -> {
            page.table(tables.findings());
            for (Finding finding : tables.changing()) {
              page.figure(GenerationCharts.history(finding, WIDTH, 130), "");
            }
          });
    }
  }
}
