package org.laydown.report.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Survey;

/** The drawings under a site's plans. */
public final class Surveys {
  private Surveys() {}

  /** Those of any problem. One that lies under several phases comes once. */
  public static List<Survey> of(Problem problem) {
    if (problem.phases().isEmpty()) {
      return problem.surveys();
    }
    Map<String, Survey> byFile = new LinkedHashMap<>();
    for (Phase phase : problem.phases().get().all()) {
      phase.problem().surveys().forEach(survey -> byFile.putIfAbsent(survey.file(), survey));
    }
    return List.copyOf(byFile.values());
  }
}
