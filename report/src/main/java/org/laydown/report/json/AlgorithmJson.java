package org.laydown.report.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Finding;
import org.laydown.solver.api.Generation;
import org.laydown.solver.api.Result;

/** Writes the fields {@code findings} and {@code generations}. Without a search they are empty. */
final class AlgorithmJson {
  private AlgorithmJson() {}

  static void write(@Nullable Result result, JsonOutput out) throws IOException {
    JsonWriter json = out.json();
    json.name("findings").beginObject();
    for (Finding finding : result == null ? List.<Finding>of() : result.findings()) {
      json.name(finding.name()).beginObject();
      out.number("value", finding.value());
      out.text("description", finding.description());
      json.name("history").beginArray();
      for (Finding.Sample sample : finding.history()) {
        json.beginObject().name("iteration").value(sample.iteration());
        out.number("value", sample.value());
        json.endObject();
      }
      json.endArray().endObject();
    }
    json.endObject().name("generations").beginArray();
    for (Generation generation : result == null ? List.<Generation>of() : result.generations()) {
      json.beginObject().name("generation").value(generation.number());
      out.number("best", generation.best());
      out.number("mean", generation.mean());
      json.endObject();
    }
    json.endArray();
  }
}
