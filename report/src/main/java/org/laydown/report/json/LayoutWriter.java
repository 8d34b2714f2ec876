package org.laydown.report.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.laydown.report.explain.Breakdown;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Move;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Problem;

/**
 * Writes a layout as fields of an open JSON object, in the form that {@link LayoutReader} reads.
 */
final class LayoutWriter {
  private LayoutWriter() {}

  /** Writes {@code layout}. With phases, that is the first one's, and {@code phases} follows. */
  static void write(Problem problem, Layout layout, JsonOutput out) throws IOException {
    Phases phases = problem.phases().orElse(null);
    if (phases == null) {
      places(problem, layout, out.json());
      return;
    }
    Phase first = phases.all().get(0);
    places(first.problem(), first.layout(layout), out.json());
    out.json().name("phases").beginArray();
    for (Phase phase : phases.all()) {
      phase(phases, phase, layout, out);
    }
    out.json().endArray();
  }

  private static void phase(Phases phases, Phase phase, Layout whole, JsonOutput out)
      throws IOException {
    JsonWriter json = out.json().beginObject();
    Problem problem = phase.problem();
    Breakdown own = Breakdown.of(problem, phase.layout(whole));
    out.text("name", phase.name());
    out.number("lasting", phase.lasting());
    out.number("cost", own.cost());
    out.number("hard", own.score().hard());
    places(problem, own.layout(), json);
    json.name("moves").beginArray();
    for (Move move : phases.moves(whole, phase)) {
      int f = move.facility();
      json.beginObject();
      out.text("facility", problem.facilities().get(f).name());
      ReportSpace.of(phase.previous().orElseThrow().problem())
          .write(phase.before(f).orElseThrow(), move.from(), json.name("from"));
      ReportSpace.of(problem).write(f, move.to(), json.name("to"));
      out.number("cost", move.cost());
      out.number("hard", move.hard());
      json.endObject();
    }
    json.endArray().endObject();
  }

  private static void places(Problem problem, Layout layout, JsonWriter json) throws IOException {
    ReportSpace space = ReportSpace.of(problem);
    json.name("layout").beginObject();
    for (int f = 0; f < problem.facilities().size(); f++) {
      space.write(f, layout.of(f), json.name(problem.facilities().get(f).name()));
    }
    json.endObject();
  }
}
