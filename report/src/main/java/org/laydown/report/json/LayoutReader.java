package org.laydown.report.json;

import static org.laydown.report.space.LayoutRefusals.SAME_SITE;
import static org.laydown.report.space.LayoutRefusals.refusal;
import static org.laydown.report.space.LayoutRefusals.require;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.laydown.report.api.ReportException;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;

/** Reads the {@code layout} field of a result, and passes over all others. */
public final class LayoutReader {
  private static final String REMEDY = " Write one with \"laydown solve --format json\".";

  private final Problem problem;
  private final JsonReader json;
  private final Map<String, Integer> facilities = new HashMap<>();
  private final ReportSpace.PlacementReader placements;
  private final Map<Integer, Placement> placed = new TreeMap<>();

  private LayoutReader(Problem problem, String text) {
    this.problem = problem;
    json = new JsonReader(new StringReader(text));
    for (Facility facility : problem.facilities()) {
      facilities.put(facility.name(), facilities.size());
    }
    placements = ReportSpace.of(problem).reader();
  }

  public static Layout read(Problem problem, String text) throws ReportException {
    LayoutReader reader = new LayoutReader(problem, text);
    try {
      return reader.result();
    } catch (ReportException refusal) {
      throw refusal;
    } catch (IOException fault) {
      String what =
          fault instanceof EOFException ? "The JSON ends too early" : "This is not valid JSON";
      throw new ReportException(what + reader.place() + "." + REMEDY, fault);
    }
  }

  /** Gson tells its position only in its description. */
  private String place() {
    String description = json.toString();
    int start = description.indexOf(" at line ");
    int end = description.indexOf(" path ");
    return start >= 0 && end > start ? description.substring(start, end) : "";
  }

  private Layout result() throws IOException {
    require(json.peek() == JsonToken.BEGIN_OBJECT, "This JSON is not a result." + REMEDY);
    json.beginObject();
    while (json.hasNext()) {
      if (json.nextName().equals("layout") && json.peek() == JsonToken.BEGIN_OBJECT) {
        layout();
      } else {
        json.skipValue();
      }
    }
    json.endObject();
    require(json.peek() == JsonToken.END_DOCUMENT, "More follows the result." + REMEDY);
    require(!placed.isEmpty() || facilities.isEmpty(), "This JSON has no \"layout\"." + REMEDY);
    List<String> missing = new ArrayList<>();
    for (int f = 0; f < facilities.size(); f++) {
      if (!placed.containsKey(f)) {
        missing.add(problem.facilities().get(f).name());
      }
    }
    if (!missing.isEmpty()) {
      int named = Math.min(5, missing.size());
      String more = missing.size() > named ? " and " + (missing.size() - named) + " more" : "";
      String names = String.join(", ", missing.subList(0, named)) + more;
      throw refusal("The layout has no place for " + names + ". Place every facility.");
    }
    return new Layout(List.copyOf(placed.values()));
  }

  private void layout() throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      Integer f = facilities.get(name);
      if (f == null) {
        throw refusal("The layout places " + name + ", which is no facility here." + SAME_SITE);
      }
      require(!placed.containsKey(f), "The layout places " + name + " twice. Remove one entry.");
      placed.put(f, placements.read(f, json));
    }
    json.endObject();
  }
}
