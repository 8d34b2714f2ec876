package org.laydown.report.space;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;

/**
 * A facility as the user knows it. The whole of a phased site has a facility for each phase, and
 * only that phase's own problem has its name, size and outline.
 *
 * @param problem an ordinary problem
 * @param index the facility's index there
 * @param phase the phase's name, or empty on a site without phases
 */
public record FacilityInPhase(Problem problem, int index, String phase) {

  /** A facility of any problem, with or without phases. */
  public static FacilityInPhase of(Problem problem, int facility) {
    if (problem.phases().isEmpty()) {
      return new FacilityInPhase(problem, facility, "");
    }
    Phase phase = problem.phases().get().of(facility);
    return new FacilityInPhase(phase.problem(), facility - phase.inWhole(0), phase.name());
  }

  /** Each facility's name, with its index in each phase that has it. */
  public static Map<String, List<Integer>> indicesByName(Problem problem) {
    Map<String, List<Integer>> indices = new LinkedHashMap<>();
    for (int f = 0; f < problem.facilities().size(); f++) {
      String name = of(problem, f).name();
      indices.putIfAbsent(name, new ArrayList<>());
      Objects.requireNonNull(indices.get(name)).add(f);
    }
    return indices;
  }

  public String name() {
    return problem.facilities().get(index).name();
  }

  /** See {@link ReportSpace#name}. */
  public String place(Placement at) {
    return ReportSpace.of(problem).name(index, at);
  }

  /** See {@link ReportSpace#identity}. */
  public Object identity(Placement at) {
    return ReportSpace.of(problem).identity(index, at);
  }

  /** Writes a place of this facility as the next value. */
  public void write(Placement at, JsonWriter json) throws IOException {
    ReportSpace.of(problem).write(index, at, json);
  }
}
