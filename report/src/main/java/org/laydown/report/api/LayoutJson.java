package org.laydown.report.api;

import org.laydown.report.json.FrontJson;
import org.laydown.report.json.LayoutReader;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;

/** Reads a layout back from a report in {@link Format#JSON}. */
public final class LayoutJson {
  private LayoutJson() {}

  /**
   * The layout in the text's {@code layout} field, or in {@code phases} if the problem has phases.
   * Facilities, locations and phases are matched by name.
   *
   * @throws ReportException if the text holds no complete layout of this problem
   */
  public static Layout read(Problem problem, String json) throws ReportException {
    return LayoutReader.read(problem, json);
  }

  /**
   * The layout of one point of the text's {@code front}, counted from 1.
   *
   * @throws ReportException if there is no such point, or it is no layout of this problem
   */
  public static Layout readPoint(Problem problem, String json, int point) throws ReportException {
    return FrontJson.read(problem, json, point);
  }
}
