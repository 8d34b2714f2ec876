package org.laydown.report.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laydown.report.api.Report;
import org.laydown.report.content.Findings;
import org.laydown.report.content.Wording;
import org.laydown.report.explain.Breakdown;
import org.laydown.report.explain.Difference;
import org.laydown.report.explain.ExplainedMatch;
import org.laydown.report.explain.TermShare;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.Survey;

/** A report for programs. docs/reports.md describes every field. */
public final class JsonReport {
  /** All pairs of 256 facilities, and a few megabytes for each term. */
  private static final int MOST_MATCHES = 33_000;

  private final Findings findings;
  private final Breakdown breakdown;
  private final List<Facility> facilities;
  private final ReportSpace space;
  private final JsonOutput out;
  private final JsonWriter json;

  private JsonReport(Findings findings, JsonOutput out) {
    this.findings = findings;
    this.out = out;
    breakdown = findings.breakdown();
    facilities = findings.problem().facilities();
    space = ReportSpace.of(findings.problem());
    json = out.json();
  }

  public static void write(Findings findings, OutputStream stream) throws IOException {
    new JsonReport(findings, new JsonOutput(stream)).write();
  }

  private void write() throws IOException {
    out.text("status", Wording.word(findings.status()));
    out.number("cost", breakdown.cost());
    out.number("hard", breakdown.score().hard());
    json.name("terms").beginObject();
    for (TermShare share : breakdown.costs()) {
      out.number(share.term().name(), share.amount());
    }
    json.endObject();
    layout(findings.layout());
    out.number("lowerBound", findings.lowerBound());
    search(out, findings.search().orElse(null), findings.fileName());
    out.text("title", findings.problem().title());
    drawings();
    estimates();
    current();
    json.name("alternatives").beginArray();
    for (Findings.Alternative alternative : findings.alternatives()) {
      json.beginObject();
      out.number("cost", alternative.difference().after().cost());
      out.number("extra", alternative.difference().extra());
      layout(alternative.layout());
      moves(alternative.difference());
      json.endObject();
    }
    json.endArray();
    conflict(out, findings.conflict());
    terms("broken", breakdown.broken());
    json.name("facilities").beginObject();
    for (int f = 0; f < facilities.size(); f++) {
      out.number(facilities.get(f).name(), breakdown.share(f));
    }
    json.endObject();
    terms("breakdown", breakdown.costs());
    out.convergence(
        findings.search().isPresent() ? findings.search().get().convergence() : List.of());
    out.finish();
  }

  /** The same fields for a site that was proved infeasible before any layout was made. */
  public static void infeasible(String fileName, List<Report.Reason> reasons, OutputStream stream)
      throws IOException {
    JsonOutput out = new JsonOutput(stream);
    out.text("status", Wording.word(Status.INFEASIBLE));
    out.text("cost", null);
    out.text("hard", null);
    for (String name : List.of("terms", "layout", "facilities")) {
      out.json().name(name).beginObject().endObject();
    }
    out.text("lowerBound", null);
    search(out, null, fileName);
    for (String name : List.of("title", "unit", "estimate", "estimates", "current")) {
      out.text(name, null);
    }
    conflict(out, reasons);
    for (String name : List.of("drawings", "alternatives", "broken", "breakdown", "convergence")) {
      out.json().name(name).beginArray().endArray();
    }
    out.finish();
  }

  private static void search(JsonOutput out, @Nullable Result result, String fileName)
      throws IOException {

    out.text("algorithm", result == null ? null : result.settings().algorithm());
    out.json().name("seed").value(result == null ? null : Long.valueOf(result.settings().seed()));
    out.json().name("iterations").value(result == null ? 0 : result.iterations());
    out.seconds("secondsToBest", result == null ? 0 : result.secondsToBest());
    out.seconds("seconds", result == null ? 0 : result.seconds());
    out.number("threads", result == null ? Double.NaN : result.settings().threads());
    out.text("stopReason", result == null ? null : Wording.word(result.stopReason()));
    out.text("command", result == null ? null : Wording.command(result, fileName));
    out.text("file", fileName);
  }

  private static void conflict(JsonOutput out, List<Report.Reason> reasons) throws IOException {
    out.json().name("conflict").beginArray();
    for (Report.Reason reason : reasons) {
      out.json().beginObject();
      out.text("message", reason.message());
      out.line(reason.source());
      out.json().endObject();
    }
    out.json().endArray();
  }

  private void drawings() throws IOException {
    String unit = findings.problem().unit();
    out.text("unit", unit.isEmpty() ? null : unit);
    json.name("drawings").beginArray();
    for (Survey survey : findings.problem().surveys()) {
      json.beginObject();
      out.text("file", survey.file());
      out.number("scale", survey.scale());
      out.text("projection", survey.note().isEmpty() ? null : survey.note());
      json.endObject();
    }
    json.endArray();
  }

  private void estimates() throws IOException {
    Estimate used = findings.problem().estimate().orElse(null);
    out.text("estimate", used == null ? null : Wording.word(used));
    if (used == null) {
      out.text("estimates", null);
      return;
    }
    json.name("estimates").beginObject();
    for (Map.Entry<Estimate, Score> bound : findings.estimates().entrySet()) {
      out.number(Wording.word(bound.getKey()), bound.getValue().cost());
    }
    json.endObject();
  }

  private void current() throws IOException {
    Difference change = findings.current().orElse(null);
    if (change == null) {
      out.text("current", null);
      return;
    }
    json.name("current").beginObject();
    out.number("cost", change.before().cost());
    out.number("hard", change.before().hard());
    out.number("saving", -change.extra());
    moves(change);
    json.endObject();
  }

  private void moves(Difference change) throws IOException {
    json.name("moves").beginArray();
    for (Difference.Move move : change.moves()) {
      json.beginObject();
      out.text("facility", move.facility().name());
      space.write(move.index(), move.from(), json.name("from"));
      space.write(move.index(), move.to(), json.name("to"));
      json.endObject();
    }
    json.endArray();
  }

  private void layout(Layout layout) throws IOException {
    json.name("layout").beginObject();
    for (int f = 0; f < facilities.size(); f++) {
      space.write(f, layout.of(f), json.name(facilities.get(f).name()));
    }
    json.endObject();
  }

  private void terms(String name, List<TermShare> shares) throws IOException {
    json.name(name).beginArray();
    for (TermShare share : shares) {
      json.beginObject();
      out.text("term", share.term().name());
      out.line(share.term().source());
      out.number("amount", share.amount());
      json.name("facilities").beginObject();
      for (int f = 0; f < facilities.size(); f++) {
        if (share.matchCount(f) > 0) {
          out.number(facilities.get(f).name(), share.share(f));
        }
      }
      json.endObject();
      out.number("matchCount", share.matchCount());
      json.name("matches").beginArray();
      for (ExplainedMatch item : share.largest(MOST_MATCHES)) {
        match(item);
      }
      json.endArray().endObject();
    }
    json.endArray();
  }

  private void match(ExplainedMatch item) throws IOException {
    json.beginObject().name("facilities").beginArray();
    for (int f : item.facilities()) {
      json.value(facilities.get(f).name());
    }
    json.endArray();
    out.number("distance", item.distance());
    out.number("amount", item.amount());
    out.text("text", item.sentence());
    json.endObject();
  }
}
