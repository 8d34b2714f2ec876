package org.laydown.report.estimates;

import com.google.gson.stream.JsonWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.laydown.report.content.Findings;
import org.laydown.report.content.Wording;
import org.laydown.report.json.JsonOutput;
import org.laydown.report.json.JsonReport;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.EstimateComparison;
import org.laydown.solver.api.Result;

/** A comparison of estimates for programs. docs/reports.md describes every field. */
public final class EstimatesJson {
  /** How deep each search's own report stands. */
  private static final String INDENT = "      ";

  private EstimatesJson() {}

  public static void write(EstimateComparison comparison, String fileName, OutputStream stream)
      throws IOException {
    EstimateTables tables = new EstimateTables(comparison);
    JsonOutput out = new JsonOutput(stream);
    JsonWriter json = out.json();
    out.text("file", fileName);
    out.text("conclusion", tables.conclusion());
    json.name("estimates").beginObject();
    for (Estimate own : comparison.solved()) {
      json.name(Wording.word(own)).beginObject();
      atEach("cost", truth -> comparison.score(own, truth).cost(), out);
      atEach("hard", truth -> comparison.score(own, truth).hard(), out);
      out.number("regret", tables.regret(own));
      json.name("result").jsonValue(report(comparison.result(own), fileName));
      json.endObject();
    }
    json.endObject();
    out.finish();
  }

  private static void atEach(String name, ToDoubleFunction<Estimate> amount, JsonOutput out)
      throws IOException {
    out.json().name(name).beginObject();
    for (Estimate truth : Estimate.values()) {
      out.number(Wording.word(truth), amount.applyAsDouble(truth));
    }
    out.json().endObject();
  }

  /** JSON has no line break within a text, so each one starts a line to indent. */
  private static String report(Result result, String fileName) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    JsonReport.write(
        Findings.of(result.problem(), result.layout(), Optional.of(result), fileName), bytes);
    return bytes.toString(StandardCharsets.UTF_8).strip().replace("\n", "\n" + INDENT);
  }
}
