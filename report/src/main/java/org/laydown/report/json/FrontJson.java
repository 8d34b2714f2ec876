package org.laydown.report.json;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.laydown.report.api.ReportException;
import org.laydown.report.content.Findings;
import org.laydown.report.explain.Front;
import org.laydown.report.explain.FrontPoint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Tradeoff;

/** The fields {@code tradeoff} and {@code front} of a result. */
public final class FrontJson {
  private FrontJson() {}

  static void write(Findings findings, JsonOutput out) throws IOException {
    JsonWriter json = out.json();
    Tradeoff tradeoff = findings.problem().tradeoff().orElse(null);
    if (tradeoff == null) {
      out.text("tradeoff", null);
    } else {
      json.name("tradeoff").beginObject();
      out.text("name", tradeoff.name());
      json.name("terms").beginArray();
      for (String term : tradeoff.terms()) {
        json.value(term);
      }
      json.endArray().endObject();
    }
    json.name("front").beginArray();
    for (FrontPoint point : findings.front().map(Front::points).orElse(List.of())) {
      json.beginObject();
      out.number("rest", point.rest());
      out.number("traded", point.traded());
      out.number("cost", point.cost());
      LayoutWriter.write(findings.problem(), point.solution().layout(), out);
      json.endObject();
    }
    json.endArray();
  }

  /** The layout of a point, counted from 1. */
  public static Layout read(Problem problem, String text, int number) throws ReportException {
    List<JsonElement> points = new ArrayList<>();
    LayoutReader.eachEntry(text, "front", json -> points.add(entry(json)));
    if (points.isEmpty()) {
      throw new ReportException(
          "This JSON has no \"front\". Solve a site that has a tradeoff statement, with --out"
              + " result.json.");
    }
    checkNumber(number, points.size());
    try {
      return LayoutReader.read(problem, points.get(number - 1).toString());
    } catch (ReportException fault) {
      throw new ReportException("Point " + number + ": " + fault.getMessage(), fault);
    }
  }

  /** Refuses a number that a front of so many points does not have. */
  public static void checkNumber(int number, int count) throws ReportException {
    if (number < 1 || number > count) {
      throw new ReportException(
          ("The front has no point " + number + ". ")
              + (count == 1 ? "Its only point is 1." : "Choose one from 1 to " + count + "."));
    }
  }

  private static JsonElement entry(JsonReader json) throws IOException {
    return new Gson().getAdapter(JsonElement.class).read(json);
  }
}
