package org.laydown.report.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.laydown.report.api.Report;
import org.laydown.report.content.Findings;
import org.laydown.report.content.NamedLayouts;
import org.laydown.report.content.Surveys;
import org.laydown.report.content.Wording;
import org.laydown.report.explain.Breakdown;
import org.laydown.report.explain.Difference;
import org.laydown.report.explain.ExplainedMatch;
import org.laydown.report.explain.TermShare;
import org.laydown.report.notation.Numbers;
import org.laydown.report.space.FacilityInPhase;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.Survey;
import org.laydown.solver.score.PhasePart;

/** A report for programs. docs/reports.md describes every field. */
public final class JsonReport {
  /** All pairs of 256 facilities, and a few megabytes for each term. */
  private static final int MOST_MATCHES = 33_000;

  private final Findings findings;
  private final Breakdown breakdown;
  private final Problem problem;
  private final Map<String, List<Integer>> facilities;
  private final JsonOutput out;
  private final JsonWriter json;

  private JsonReport(Findings findings, JsonOutput out) {
    this.findings = findings;
    this.out = out;
    breakdown = findings.breakdown();
    problem = findings.problem();
    facilities = FacilityInPhase.indicesByName(problem);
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
    if (problem.phases().isEmpty()) {
      json.name("phases").beginArray().endArray();
    }
    withoutMoves();
    out.number("lowerBound", findings.lowerBound());
    search(out, findings.search().orElse(null), findings.fileName());
    out.text("title", findings.problem().title());
    drawings();
    estimates();
    current();
    namedLayouts();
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
    FrontJson.write(findings, out);
    conflict(out, findings.conflict());
    terms("broken", breakdown.broken());
    json.name("facilities").beginObject();
    for (Map.Entry<String, List<Integer>> facility : facilities.entrySet()) {
      out.number(facility.getKey(), breakdown.share(facility.getValue()));
    }
    json.endObject();
    terms("breakdown", breakdown.costs());
    out.convergence(
        findings.search().isPresent() ? findings.search().get().convergence() : List.of());
    AlgorithmJson.write(findings.search().orElse(null), out);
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
    for (String name :
        List.of("title", "unit", "estimate", "estimates", "current", "withoutMoves")) {
      out.text(name, null);
    }
    out.text("tradeoff", null);
    out.json().name("front").beginArray().endArray();
    conflict(out, reasons);
    for (String name :
        List.of(
            "phases",
            "drawings",
            "layouts",
            "alternatives",
            "broken",
            "breakdown",
            "convergence")) {
      out.json().name(name).beginArray().endArray();
    }
    AlgorithmJson.write(null, out);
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
    for (Survey survey : Surveys.of(problem)) {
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

  private void namedLayouts() throws IOException {
    json.name("layouts").beginArray();
    for (NamedLayouts.Named named : new NamedLayouts(findings).all()) {
      json.beginObject();
      out.text("name", named.name());
      out.number("cost", named.score().cost());
      out.number("hard", named.score().hard());
      out.number("extra", named.difference().extra());
      layout(named.layout());
      moves(named.difference());
      json.endObject();
    }
    json.endArray();
  }

  private void moves(Difference change) throws IOException {
    json.name("moves").beginArray();
    for (Difference.Move move : change.moves()) {
      json.beginObject();
      FacilityInPhase facility = FacilityInPhase.of(problem, move.index());
      out.text("facility", facility.name());
      phase(facility.phase());
      facility.write(move.from(), json.name("from"));
      facility.write(move.to(), json.name("to"));
      json.endObject();
    }
    json.endArray();
  }

  private void layout(Layout layout) throws IOException {
    LayoutWriter.write(problem, layout, out);
  }

  private void withoutMoves() throws IOException {
    Solution still = findings.search().flatMap(Result::withoutMoves).orElse(null);
    if (still == null) {
      out.text("withoutMoves", null);
      return;
    }
    json.name("withoutMoves").beginObject();
    out.number("cost", still.score().cost());
    out.number("extra", Numbers.minus(still.score().cost(), breakdown.score().cost()));
    layout(still.layout());
    json.endObject();
  }

  /** Only a site with phases has this field. */
  private void phase(String name) throws IOException {
    if (problem.phases().isPresent()) {
      out.text("phase", name);
    }
  }

  private void terms(String name, List<TermShare> shares) throws IOException {
    json.name(name).beginArray();
    for (TermShare share : shares) {
      json.beginObject();
      if (share.term().hard() && problem.phases().isPresent()) {
        PhasePart part = PhasePart.of(share.term()).get(0);
        out.text("term", part.name());
        phase(part.phase().name());
      } else {
        out.text("term", share.term().name());
      }
      out.line(share.term().source());
      out.number("amount", share.amount());
      json.name("facilities").beginObject();
      for (Map.Entry<String, List<Integer>> facility : facilities.entrySet()) {
        if (share.involves(facility.getValue())) {
          out.number(facility.getKey(), share.share(facility.getValue()));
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
      json.value(FacilityInPhase.of(problem, f).name());
    }
    json.endArray();
    if (!item.facilities().isEmpty()) {
      phase(FacilityInPhase.of(problem, item.facilities().get(0)).phase());
    }
    if (!item.decidedBy().isEmpty()) {
      json.name("decidedBy").beginArray();
      for (int f : item.decidedBy()) {
        json.value(FacilityInPhase.of(problem, f).name());
      }
      json.endArray();
    }
    out.number("distance", item.distance());
    out.number("amount", item.amount());
    out.text("text", item.sentence());
    json.endObject();
  }
}
