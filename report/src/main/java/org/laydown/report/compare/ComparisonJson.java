package org.laydown.report.compare;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.laydown.report.content.Wording;
import org.laydown.report.json.JsonOutput;
import org.laydown.solver.api.Settings;
import org.laydown.solver.compare.Comparison;
import org.laydown.solver.compare.Standing;
import org.laydown.solver.compare.Sweep;
import org.laydown.solver.compare.Trial;

/** A comparison for programs. docs/reports.md describes every field. */
final class ComparisonJson {
  private ComparisonJson() {}

  static void write(Comparison comparison, String fileName, OutputStream stream)
      throws IOException {
    JsonOutput out = new JsonOutput(stream);
    JsonWriter json = out.json();
    Settings settings = comparison.contest().settings();
    out.text("file", fileName);
    out.number("runs", comparison.contest().runs());
    out.number("seconds", settings.time().map(time -> time.toNanos() / 1e9).orElse(Double.NaN));
    json.name("iterations").value(settings.iterations().orElse(null));
    out.number("threads", settings.threads());
    json.name("seed").value(settings.seed());
    out.number("goal", comparison.goal());
    json.name("goalIsOptimal").value(comparison.goalIsOptimal());
    json.name("cancelled").value(comparison.cancelled());
    json.name("sweeps").beginArray();
    for (Sweep sweep : comparison.contest().sweeps()) {
      json.value(sweep.parameter());
    }
    json.endArray().name("results").beginArray();
    for (Standing standing : comparison.standings()) {
      standing(standing, out);
    }
    json.endArray();
    out.finish();
  }

  private static void standing(Standing standing, JsonOutput out) throws IOException {
    JsonWriter json = out.json().beginObject();
    Settings settings = standing.entrant().settings();
    out.text("algorithm", settings.algorithm());
    json.name("parameters").beginObject();
    for (Map.Entry<String, Double> parameter : settings.parameters().entrySet()) {
      out.number(parameter.getKey(), parameter.getValue());
    }
    json.endObject();
    for (var figure : ComparisonTables.figures().entrySet()) {
      out.number(figure.getKey(), figure.getValue().apply(standing));
    }
    json.name("trials").beginArray();
    for (Trial trial : standing.trials()) {
      json.beginObject().name("seed").value(trial.seed());
      out.text("status", Wording.word(trial.status()));
      out.number("cost", trial.cost());
      out.number("hard", trial.hard());
      json.name("iterations").value(trial.iterations());
      out.seconds("secondsToBest", trial.secondsToBest());
      out.seconds("seconds", trial.seconds());
      out.convergence(trial.convergence());
      json.endObject();
    }
    json.endArray().endObject();
  }
}
